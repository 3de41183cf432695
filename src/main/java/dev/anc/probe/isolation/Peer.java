package dev.anc.probe.isolation;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;

/** What a program wants to connect to. An IPv4 address in IPv6's form counts as IPv4. */
record Peer(int family, InetAddress host, int port) {
  private static final int INET = 2;
  private static final int INET6 = 10;
  private static final int LOOPBACK = 0x7f000001;

  /** From a {@code struct sockaddr}; empty if that is none of the internet. */
  static Optional<Peer> of(byte[] address) throws UnknownHostException {
    if (address.length < 8) {
      return Optional.empty();
    }
    int family = ByteBuffer.wrap(address).order(ByteOrder.nativeOrder()).getShort();
    if (family != INET && (family != INET6 || address.length < 24)) {
      return Optional.empty();
    }
    byte[] host =
        family == INET ? Arrays.copyOfRange(address, 4, 8) : Arrays.copyOfRange(address, 8, 24);
    return Optional.of(
        new Peer(family, InetAddress.getByAddress(host), ByteBuffer.wrap(address).getChar(2)));
  }

  boolean isThisMachine() {
    return host.isLoopbackAddress() || host.isAnyLocalAddress();
  }

  /** A {@code struct sockaddr} of the same family for this port of 127.0.0.1. */
  byte[] loopbackAt(int otherPort) {
    ByteBuffer address = ByteBuffer.allocate(family == INET ? 16 : 28);
    address.order(ByteOrder.nativeOrder()).putShort((short) family);
    address.order(ByteOrder.BIG_ENDIAN).putChar((char) otherPort);
    return family == INET
        ? address.putInt(LOOPBACK).array()
        : address.putInt(16, 0xffff).putInt(20, LOOPBACK).array();
  }
}
