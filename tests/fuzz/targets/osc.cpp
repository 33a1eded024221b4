#include <numeric>

#include "promises.h"
#include "protocol/address_map.h"
#include "protocol/check.h"
#include "protocol/encoding.h"
#include "protocol/framing.h"
#include "protocol/score.h"
#include "protocol/wildcards.h"
#include "targets.h"

namespace footfall::fuzz {
namespace {

using protocol::Message;
using protocol::Request;

protocol::Deframer::Result deframe(std::string_view bytes, std::size_t piece_size) {
  protocol::Deframer deframer;
  protocol::Deframer::Result all;
  in_pieces(bytes, piece_size, [&](std::string_view piece) {
    const protocol::Deframer::Result result = deframer.feed(piece);
    all.packets.insert(all.packets.end(), result.packets.begin(), result.packets.end());
    all.overflowed = all.overflowed || result.overflowed;
  });
  return all;
}

void require_replayable(Request request) {
  request.frame = protocol::Frame::kRoom;
  const std::string log = protocol::score_header() + score_line(1.0, to_message(request));
  protocol::ScoreReader reader(protocol::decode_text(log), "log");
  const auto checked = protocol::check(reader.next().value_or(protocol::Cue{}).message);
  const auto* again = std::get_if<Request>(&checked);
  require(again != nullptr && !reader.next(), "a request is one line of the log, which is taken");
  require(static_cast<const protocol::Action&>(*again) == request && again->name == request.name &&
              again->path == request.path && again->words == request.words,
          "the log gives back the very request");
}

void require_sound(const std::variant<Request, protocol::Refusal>& checked) {
  const auto* request = std::get_if<Request>(&checked);
  if (request == nullptr) return;
  const protocol::Arguments& wanted = protocol::row_of(request->address).arguments;
  const float high = wanted.choices.empty() ? wanted.high : wanted.choices.size() - 1.0F;
  for (const float number : std::span(request->numbers).first(request->count)) {
    require(number >= wanted.low && number <= high, "a request's numbers are in range");
  }
  require_replayable(*request);
}

std::vector<int> many_indices(std::string_view word) {
  std::vector<int> indices(word == "walker" || word == "tile" ? 12 : 0);
  std::iota(indices.begin(), indices.end(), 1);
  return indices;
}

}  // namespace

void framing(std::string_view bytes) {
  const protocol::Deframer::Result whole = deframe(bytes, bytes.size());
  for (const std::size_t piece_size : {1, 7}) {
    const protocol::Deframer::Result cut = deframe(bytes, piece_size);
    require(cut.packets == whole.packets && cut.overflowed == whole.overflowed,
            "how a stream is cut does not matter");
  }
  for (const std::string& found : whole.packets) {
    require(!found.empty() && found.size() <= protocol::kMaxPacketBytes, "packets keep to size");
  }
  if (bytes.empty() || bytes.size() > protocol::kMaxPacketBytes) return;
  for (const auto kind : {protocol::Framing::kLengthPrefix, protocol::Framing::kSlip}) {
    require(deframe(frame_packet(bytes, kind), 5).packets == std::vector{std::string(bytes)},
            "any packet survives its frame");
  }
}

void packet(std::string_view bytes) {
  static const protocol::AddressMap map{
      .rules = {{.from = "/body*", .when = {"1"}, .to = "/unity/walker/1/left/position"},
                {"/head", {}, "/listener/quaternion", {1, -2, 3}, "zxy", 1e3F}},
      .alignment = {{1.0F, -2.0F, 0.0F}, 90.0F}};

  for (const Message& message : protocol::decode_packet(bytes).messages) {
    const std::string encoded = encode_message(message);
    const std::vector<Message> again = protocol::decode_packet(encoded).messages;
    require(again.size() == 1 && encode_message(again[0]) == encoded,
            "what we encode decodes to itself");

    if (const auto mapped = map.apply(message)) {
      std::for_each(mapped->begin(), mapped->end(), require_sound);
    } else if (protocol::has_wildcards(message.address)) {
      const auto addresses = protocol::expand_wildcards(message.address, many_indices);
      require(addresses.size() <= kBothFeet.size() * many_indices("walker").size(),
              "a pattern stands for at most both feet of every walker");
      if (!addresses.empty()) require_sound(protocol::check({addresses[0], message.arguments}));
    } else {
      require_sound(protocol::check(message));
    }
  }
}

}  // namespace footfall::fuzz
