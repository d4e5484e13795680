package io.apidae.reader.input;

import io.apidae.reader.message.IoFailure;
import io.apidae.reader.message.Listener;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;

/** The datagrams that come to one port, end to end. Each read gives one, so it needs room for the largest. */
final class UdpSource implements Source {
    /** The system may grant less; Linux allows up to net.core.rmem_max. */
    private static final int RECEIVE_BUFFER_SIZE = 1 << 24;

    private final DatagramSocket socket;
    private final Address bound;
    private volatile int lengthBytes;
    private final DatagramPacket datagram = new DatagramPacket(new byte[0], 0);

    UdpSource(Address address, Listener listener) throws IOException {
        InetSocketAddress endpoint = address.resolve();
        if (endpoint.getAddress().isMulticastAddress()) {
            throw IoFailure.of("cannot listen on " + address + ": multicast is not supported");
        }
        socket = new DatagramSocket(endpoint);
        enlargeBuffer();
        bound = address.at(endpoint.getAddress(), socket.getLocalPort());
        listener.say("listening on " + bound);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        try {
            do {
                datagram.setData(buffer, offset + lengthBytes, length - lengthBytes);
                socket.receive(datagram);
            } while (datagram.getLength() == 0);
            if (lengthBytes > 0) {
                DatagramStream.putLength(buffer, offset, datagram.getLength());
            }
            return lengthBytes + datagram.getLength();
        } catch (IOException e) {
            throw IoFailure.cannot("read " + bound, e);
        }
    }

    @Override
    public void splitIntoDatagrams() {
        lengthBytes = Integer.BYTES;
    }

    @Override
    public void close() {
        socket.close();
    }

    private void enlargeBuffer() throws IOException {
        for (int size = RECEIVE_BUFFER_SIZE; size > socket.getReceiveBufferSize(); size /= 2) {
            try {
                socket.setReceiveBufferSize(size);
                return;
            } catch (IOException e) {
                // Some systems refuse too large a size, rather than cap it.
            }
        }
    }
}
