#include "protocol/packet.h"

#include <gmock/gmock.h>

#include "dsp/random.h"
#include "protocol/big_endian.h"
#include "protocol/framing.h"

namespace footfall::protocol {
namespace {

using namespace std::string_literals;
using testing::ElementsAre;

const Message kStep{"/walker/1/left/step", {0.5}};

std::string bundle_of(const std::vector<std::string>& elements) {
  std::string bytes = "#bundle\0\0\0\0\0\0\0\0\0"s;
  for (const std::string& element : elements) bytes += with_size(element);
  return bytes;
}

TEST(Packet, EveryKindOfNumberIsANumber) {
  const Packet packet = decode_packet(
      "/a\0\0,ihfdTF\0"
      "\0\0\0\2"
      "\0\0\0\0\0\0\0\3"
      "\x3F\0\0\0"
      "\x3F\xD0\0\0\0\0\0\0"s);
  EXPECT_THAT(packet.messages, ElementsAre(Message{"/a", {2, 3.0, 0.5, 0.25, 1, 0}}));
}

TEST(Packet, AMessageWithNoTypeTagsOrOnlyAnImpulseIsBare) {
  for (const std::string& bytes : {"/ping\0\0\0"s, "/ping\0\0\0,I\0\0"s}) {
    EXPECT_THAT(decode_packet(bytes).messages, ElementsAre(Message{"/ping", {}}));
  }
}

TEST(Packet, AFaultyMessageDoesNotCostTheRestOfItsBundle) {
  const std::string step = encode_message(kStep);
  const Packet packet =
      decode_packet(bundle_of({step, "/c\0\0,r\0\0\1\2\3\4"s, bundle_of({step})}));
  EXPECT_THAT(packet.messages, ElementsAre(kStep, kStep));
  ASSERT_EQ(packet.refusals.size(), 1);
  EXPECT_EQ(packet.refusals[0].address, "/c");
}

TEST(Packet, ABundleThatIsCutShortOrTooDeepIsRefusedWhole) {
  const std::string whole = bundle_of({encode_message(kStep), encode_message(kStep)});
  std::string deep = whole;
  for (int depth = 0; depth < kMaxBundleDepth; ++depth) deep = bundle_of({deep});
  for (const std::string& bytes : {whole.substr(0, whole.size() - 4), deep}) {
    const Packet packet = decode_packet(bytes);
    EXPECT_TRUE(packet.messages.empty());
    EXPECT_EQ(packet.refusals.size(), 1);
  }
}

TEST(Packet, DamageIsEitherReadOrRefused) {
  dsp::Random random(dsp::Seed{1});
  const std::string sound = bundle_of({encode_message(kStep), encode_message({"/m", {"text", 3}})});
  for (int trial = 0; trial < 20000; ++trial) {
    std::string bytes = sound.substr(0, sound.size() - random.index(8));
    for (int hit = 0; hit < 3; ++hit) bytes[random.index(bytes.size())] = random.index(256);
    const Packet packet = decode_packet(bytes);
    ASSERT_GE(packet.messages.size() + packet.refusals.size(), 1);
  }
}

TEST(Deframer, FindsPacketsHoweverTheStreamIsCut) {
  const std::vector<std::string> packets{bundle_of({encode_message(kStep)}), "/\xC0\xDB\0"s};
  for (const Framing framing : {Framing::kLengthPrefix, Framing::kSlip}) {
    const std::string stream =
        frame_packet(packets[0], framing) + frame_packet(packets[1], framing);
    for (std::size_t size = 1; size <= stream.size(); ++size) {
      Deframer deframer;
      std::vector<std::string> found;
      for (std::size_t at = 0; at < stream.size(); at += size) {
        for (const auto& packet : deframer.feed(stream.substr(at, size)).packets) {
          found.push_back(packet);
        }
      }
      ASSERT_EQ(found, packets) << size;
      ASSERT_EQ(deframer.framing(), framing);
    }
  }
}

TEST(Deframer, SlipGoesOnAfterAPacketThatIsTooLarge) {
  const auto result = Deframer().feed(frame_packet(std::string(70000, 'x'), Framing::kSlip) +
                                      frame_packet("/a\0\0"s, Framing::kSlip));
  EXPECT_TRUE(result.overflowed);
  EXPECT_THAT(result.packets, ElementsAre("/a\0\0"s));
}

}  // namespace
}  // namespace footfall::protocol
