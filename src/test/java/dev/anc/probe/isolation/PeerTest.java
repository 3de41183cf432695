package dev.anc.probe.isolation;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class PeerTest {
  @Property(seed = "1", tries = 300)
  void whateverIsAskedForLeadsToLoopback(
      @ForAll boolean six,
      @ForAll @Size(max = 30) byte[] rest,
      @ForAll @IntRange(min = 1, max = 65535) int port)
      throws UnknownHostException {
    int family = six ? 10 : 2;
    ByteBuffer address = ByteBuffer.allocate(2 + rest.length).order(ByteOrder.nativeOrder());
    Optional<Peer> asked = Peer.of(address.putShort((short) family).put(rest).array());
    assertThat(asked.isPresent()).isEqualTo(address.capacity() >= (six ? 24 : 8));
    if (asked.isPresent()) {
      assertThat(Peer.of(asked.get().loopbackAt(port)))
          .contains(new Peer(family, InetAddress.getLoopbackAddress(), port));
    }
  }
}
