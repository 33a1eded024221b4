#include <fmt/core.h>
#include <gmock/gmock.h>

#include <numeric>

#include "protocol/big_endian.h"
#include "protocol/check.h"
#include "protocol/framing.h"
#include "protocol/input_error.h"
#include "protocol/wildcards.h"
#include "support/studio.h"

namespace footfall::protocol {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(PacketLimit, TheLargestIsTakenAndOneByteMoreIsNot) {
  for (const Framing framing : {Framing::kLengthPrefix, Framing::kSlip}) {
    const std::string largest(kMaxPacketBytes, 'x');
    EXPECT_EQ(Deframer().feed(frame_packet(largest, framing)).packets.size(), 1);
    const Deframer::Result over = Deframer().feed(frame_packet(largest + 'x', framing));
    EXPECT_TRUE(over.overflowed && over.packets.empty());
  }
}

TEST(PacketLimit, BundlesNestEightDeep) {
  std::string bytes = encode_message({"/ping"});
  const auto wrap = [&] { bytes = encode_bundle({}) + with_size(bytes); };
  for (int depth = 0; depth < kMaxBundleDepth; ++depth) wrap();
  EXPECT_EQ(decode_packet(bytes).messages.size(), 1);
  wrap();
  EXPECT_EQ(decode_packet(bytes).refusals.at(0).reason, "bundles nest more than 8 deep");
}

TEST(AddressLimit, IsNamedForAPlainAddressAndForAPattern) {
  const std::string longest = "/surface/gravel/" + std::string(kMaxAddressBytes - 16, 'x');
  EXPECT_TRUE(std::holds_alternative<Request>(check({longest})));
  EXPECT_THAT(std::get<Refusal>(check({longest + 'x'})).reason, HasSubstr("at most 256 bytes"));
  EXPECT_THAT(decode_packet(encode_message({longest + '*'})).refusals.at(0).reason,
              HasSubstr("at most 256 bytes"));
}

TEST(WildcardLimit, APacketFullOfPatternsKeepsItsFirstFewAndItsPlainMessages) {
  std::vector<Message> messages(2000, {"/walker/*/*/up"});
  messages.push_back({"/master/mute", {1}});
  const Packet packet = decode_packet(encode_bundle(messages));
  EXPECT_EQ(packet.messages.size(), kMaxPatternsAPacket + 1);
  EXPECT_EQ(packet.messages.back(), messages.back());
  ASSERT_EQ(packet.refusals.size(), 1);
  EXPECT_THAT(packet.refusals[0].reason, HasSubstr("at most 32 patterns"));
}

TEST(WildcardLimit, NoPatternStandsForMoreThanBothFeetOfEveryWalker) {
  const auto indices_of = [](std::string_view word) {
    std::vector<int> indices(word == "walker" ? engine::kMaxWalkers : 0);
    std::iota(indices.begin(), indices.end(), 1);
    return indices;
  };
  EXPECT_EQ(expand_wildcards("/walker/*/*/up", indices_of).size(), 2 * engine::kMaxWalkers);
  EXPECT_TRUE(expand_wildcards("/walker/*/walker/*", indices_of).empty());
  EXPECT_TRUE(expand_wildcards("/walker/*/*/*", indices_of).empty());
}

TEST(CrowdLimit, TheLastOfEachKindIsTakenAndTheNextIsNot) {
  test::Studio studio(fmt::format("soundscape = {{ sources = {} }}", engine::kMaxSources));
  for (const auto& [word, leaf, last] : {std::tuple{"walker", "gain", engine::kMaxWalkers},
                                         {"source", "gain", engine::kMaxSources},
                                         {"tile", "force", engine::kMaxTiles}}) {
    studio.play({fmt::format("/{}/{}/{}", word, last, leaf), {0}});
    const Message next{fmt::format("/{}/{}/{}", word, last + 1, leaf), {0}};
    EXPECT_THAT([&] { studio.play(next); },
                ThrowsMessage<InputError>(HasSubstr(fmt::format("the last {} is {}", word, last))));
  }
  EXPECT_THAT([] { test::Studio("soundscape = { sources = 129 }"); },
              ThrowsMessage<InputError>(HasSubstr("from 1 to 128")));
}

}  // namespace
}  // namespace footfall::protocol
