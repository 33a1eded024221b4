#include "promises.h"
#include "protocol/check.h"
#include "protocol/input_error.h"
#include "sender/formats/bvh.h"
#include "sender/formats/c3d_file.h"
#include "sender/input.h"
#include "sender/live/qualisys_frames.h"
#include "sender/live/serial_decoder.h"
#include "targets.h"

namespace footfall::fuzz {
namespace {

void require_from_a_sensor(const protocol::Message& message) {
  require(holds_finite_numbers(message), "a sensor's numbers are finite");
  const auto checked = protocol::check(message);
  const auto* refusal = std::get_if<protocol::Refusal>(&checked);
  require(refusal == nullptr || refusal->reason != protocol::kUnknownAddress,
          "a sensor's address is one of ours");
}

void play_file(std::string_view bytes, const sender::InputOptions& options = {}) {
  try {
    sender::Warnings warnings;
    const auto cues = sender::parse_input(std::string(bytes), "fuzz", options, warnings);
    require(cues->duration_s() <= protocol::kLatestCueS, "an input ends within a month");
    double last_s = 0.0;
    while (const std::optional<protocol::Cue> cue = cues->next()) {
      require(cue->time_s >= last_s && cue->time_s <= cues->duration_s(), "cues are in order");
      last_s = cue->time_s;
      // Only a score's cues have lines, and those may say anything.
      if (cue->line == 0) {
        require(holds_finite_numbers(cue->message), "a file's numbers are finite");
      }
    }
  } catch (const InputError&) {
    return;
  }
}

/// Encoded, since a NaN that a board sends by OSC is not equal to itself.
std::string decode_serial(std::string_view bytes, std::size_t piece_size, std::string_view roles) {
  sender::SerialDecoder decoder(sender::parse_roles(roles).streams);
  const bool may_be_osc = bytes.find('/') != std::string_view::npos;
  std::string encoded;
  in_pieces(bytes, piece_size, [&](std::string_view piece) {
    for (const protocol::Message& message : decoder.feed(piece)) {
      if (!may_be_osc) require_from_a_sensor(message);
      encoded += encode_message(message);
    }
  });
  return encoded;
}

}  // namespace

/// What stands before a form feed is `--columns`, and a second form feed gives `--input-rate`.
void table(std::string_view bytes) {
  sender::InputOptions options;
  if (const std::size_t end = bytes.find('\f'); end != std::string_view::npos) {
    options.columns = bytes.substr(0, end);
    bytes.remove_prefix(end + 1);
    if (bytes.starts_with('\f')) options.rate_hz = 100.0;
  }
  play_file(bytes, options);
}

void c3d(std::string_view bytes) {
  if (sender::looks_like_c3d(bytes)) play_file(bytes);
}

void bvh(std::string_view bytes) {
  if (sender::looks_like_bvh(bytes)) play_file(bytes);
}

void serial(std::string_view bytes) {
  for (const std::string_view roles : {"", "left.force=1+2,any.accel=1:3"}) {
    require(decode_serial(bytes, 3, roles) == decode_serial(bytes, bytes.size(), roles),
            "how a port's bytes are cut does not matter");
  }
}

void qualisys(std::string_view bytes) {
  const std::vector<protocol::Message> frame = protocol::decode_packet(bytes).messages;
  for (const sender::QualisysFrames& frames :
       {sender::QualisysFrames({"", ""}), sender::QualisysFrames({"a", "b"})}) {
    for (const protocol::Message& message : frames.translate(frame)) require_from_a_sensor(message);
  }
}

}  // namespace footfall::fuzz
