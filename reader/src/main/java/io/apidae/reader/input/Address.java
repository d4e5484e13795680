package io.apidae.reader.input;

import io.apidae.reader.message.IoFailure;
import io.apidae.reader.message.Listener;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A {@code tcp://} or {@code udp://} input.
 *
 * @param host empty if none was given
 */
public record Address(String scheme, String host, int port) {
    private static final int LARGEST_PORT = 65_535;

    /** Whether an argument is meant as an address rather than a file. */
    public static boolean isAddress(String argument) {
        return argument.indexOf("://") > 1 && argument.matches("(?s)[A-Za-z]+://.*");
    }

    /** Reads an address, or refuses it. */
    public static Address parse(String text) {
        Matcher parts = Pattern.compile("(?i)(tcp|udp)://(\\[[^]]+]|[^:/\\[\\]]*):(\\d{1,5})/?")
                .matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(3)) > LARGEST_PORT) {
            throw IoFailure.of("cannot read " + text
                    + ": an address is tcp://HOST:PORT or udp://HOST:PORT, with a port up to " + LARGEST_PORT);
        }
        return new Address(parts.group(1).toLowerCase(Locale.ROOT), parts.group(2), Integer.parseInt(parts.group(3)));
    }

    /** Whether it is a TCP address. */
    public boolean isTcp() {
        return scheme.equals("tcp");
    }

    /**
     * Starts to connect or to listen.
     *
     * @param listen whether to listen on TCP even though there is a host
     * @param reconnect whether another TCP connection follows one that ends
     */
    public Source open(boolean listen, boolean reconnect, Listener listener) {
        try {
            if (!isTcp()) {
                return LiveSource.ofDatagrams(new UdpSource(this, listener), listener);
            }
            return LiveSource.ofStream(new TcpSource(this, listen || host.isEmpty(), reconnect, listener), listener);
        } catch (IOException e) {
            throw IoFailure.cannot("listen on " + this, e);
        }
    }

    @Override
    public String toString() {
        return scheme + "://" + host + ":" + port;
    }

    /** With no host it is loopback, so that nothing is open to the network unasked. */
    InetSocketAddress resolve() {
        try {
            return new InetSocketAddress(
                    host.isEmpty() ? InetAddress.getLoopbackAddress() : InetAddress.getAllByName(host)[0], port);
        } catch (UnknownHostException e) {
            throw IoFailure.of("cannot read " + this + ": no such host");
        }
    }

    /** Returns a socket's actual address, in this scheme. */
    Address at(InetAddress actual, int actualPort) {
        String number = actual.getHostAddress();
        return new Address(scheme, actual instanceof Inet6Address ? "[" + number + "]" : number, actualPort);
    }
}
