package io.apidae.reader.input;

import io.apidae.reader.message.IoFailure;
import io.apidae.reader.message.Listener;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import org.jspecify.annotations.Nullable;

/** One TCP connection, made or accepted, or one after another. Nothing is ever sent. */
final class TcpSource extends StreamSource {
    private static final int CONNECT_MILLIS = 5000;
    private static final int RETRY_MILLIS = 500;

    private final Address address;
    private final InetSocketAddress endpoint;
    private final boolean reconnect;
    private final @Nullable ServerSocket server;
    private boolean connectedBefore;

    TcpSource(Address address, boolean listen, boolean reconnect, Listener listener) throws IOException {
        super(listener);
        if (!listen && address.port() == 0) {
            throw IoFailure.of("cannot connect to " + address + ": port 0 is only for --listen");
        }
        this.address = address;
        this.reconnect = reconnect;
        endpoint = address.resolve();
        server = listen ? new ServerSocket(endpoint.getPort(), 0, endpoint.getAddress()) : null;
        if (server != null) {
            listener.say("listening on " + address.at(endpoint.getAddress(), server.getLocalPort()));
        }
    }

    @Override
    @Nullable
    Part next() {
        if (connectedBefore) {
            if (!reconnect) {
                return null;
            }
            listener.say("the connection has ended; " + (server == null ? "connecting again" : "waiting for another"));
        }
        try {
            Socket socket = server == null ? connect() : accept(server);
            if (socket == null) {
                return null;
            }
            connectedBefore = true;
            socket.setKeepAlive(true);
            String peer = address.at(socket.getInetAddress(), socket.getPort()).toString();
            listener.say((server == null ? "connected to " : "connection from ") + peer);
            return new Part(peer, socket.getInputStream());
        } catch (IOException e) {
            throw IoFailure.cannot("read " + address, e);
        }
    }

    /** What came before a reset is as good as what comes before an orderly end. */
    @Override
    void failed(String name, IOException cause) {
        reportDamage("the connection with " + name + " broke: " + IoFailure.reason(cause));
    }

    @Override
    public void close() {
        super.close();
        release(server);
    }

    private Socket accept(ServerSocket server) throws IOException {
        Socket socket = server.accept();
        if (!reconnect) {
            server.close(); // A second sender is refused, rather than left to send to nobody.
        }
        return socket;
    }

    private @Nullable Socket connect() {
        String lastReason = "";
        for (boolean again = connectedBefore; (!again || rest()) && !isStopped(); again = true) {
            Socket socket = new Socket();
            try {
                socket.connect(endpoint, CONNECT_MILLIS);
                if (socket.getLocalSocketAddress().equals(endpoint)) { // TCP lets a socket meet itself.
                    throw new ConnectException("Connection refused");
                }
                if (!isStopped()) {
                    return socket;
                }
            } catch (IOException e) {
                String reason = IoFailure.reason(e);
                if (!reason.equals(lastReason) && !isStopped()) {
                    listener.say("cannot connect to " + address + " (" + reason + "); retrying until Ctrl-C");
                }
                lastReason = reason;
            }
            release(socket);
        }
        return null;
    }

    private static boolean rest() {
        try {
            Thread.sleep(RETRY_MILLIS);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
