#include "sender/live/qualisys_frames.h"

#include <cmath>
#include <limits>

#include "protocol/text.h"
#include "sender/recording.h"
#include "sender/tables/label.h"

namespace footfall::sender {
namespace {

using protocol::Message;

/// NaN past the end, and for a string.
double number_at(const Message& message, std::size_t index) {
  const bool is_there = index < message.arguments.size() &&
                        !std::holds_alternative<std::string>(message.arguments[index]);
  return is_there ? protocol::number_of(message.arguments[index]) : std::nan("");
}

/// After the count of plates, each has its id, its count of samples and, if that is not 0, the
/// first sample's number and nine floats a sample.
void add_forces(const Message& block, std::vector<Message>& messages) {
  constexpr std::size_t kFloatsASample = 9;
  constexpr std::size_t kVertical = 2;

  std::vector<std::pair<std::string, Series>> plates;
  std::size_t longest = 0;
  for (std::size_t at = 1; at + 2 <= block.arguments.size();) {
    const double id = number_at(block, at);
    const double samples = number_at(block, at + 1);
    at += samples > 0.0 ? 3 : 2;
    const double end = static_cast<double>(at) + samples * kFloatsASample;
    const bool fits = samples >= 0.0 && end <= static_cast<double>(block.arguments.size());
    if (!(fits && id >= 1.0 && id <= std::numeric_limits<int>::max())) break;
    Series forces_n;
    // Some plates report the force on them, and some the force from them.
    for (; at < static_cast<std::size_t>(end); at += kFloatsASample) {
      forces_n.push_back(std::abs(number_at(block, at + kVertical)));
    }
    longest = std::max(longest, forces_n.size());
    plates.emplace_back("/tile/" + std::to_string(std::lround(id)) + "/force", forces_n);
  }
  // In order of time, as a floor that is scanned would send them.
  for (std::size_t sample = 0; sample < longest; ++sample) {
    for (const auto& [address, forces_n] : plates) {
      if (sample < forces_n.size() && std::isfinite(forces_n[sample])) {
        messages.push_back({address, {forces_n[sample]}});
      }
    }
  }
}

const Message* find_marker(std::span<const Message> frame, Foot foot, const std::string& wanted) {
  const Message* best = nullptr;
  int best_rank = 0;
  for (const Message& message : frame) {
    if (!message.address.starts_with("/qtm/3d/") && !message.address.starts_with("/qtm/6d/")) {
      continue;
    }
    const std::string name = message.address.substr(message.address.rfind('/') + 1);
    if (protocol::canonical_name(name) == protocol::canonical_name(wanted)) return &message;
    const Label label(name);
    if (wanted.empty() && label.foot() == foot && label.foot_marker_rank() > best_rank) {
      best = &message;
      best_rank = label.foot_marker_rank();
    }
  }
  return best;
}

}  // namespace

std::vector<Message> QualisysFrames::translate(std::span<const Message> frame) const {
  constexpr double kMillimetresAMetre = 1000.0;
  std::vector<Message> messages;
  for (const Message& message : frame) {
    if (message.address == "/qtm/force") add_forces(message, messages);
  }
  for (const Foot foot : kBothFeet) {
    const Message* const marker = find_marker(frame, foot, markers_[index_of(foot)]);
    if (marker == nullptr) continue;
    const auto metres = [&](std::size_t axis) {
      return number_at(*marker, axis) / kMillimetresAMetre;
    };
    if (std::isfinite(metres(0) + metres(1) + metres(2))) {
      messages.push_back(
          {foot_address(foot, Stream::kPosition), {metres(0), metres(1), metres(2)}});
    }
  }
  return messages;
}

}  // namespace footfall::sender
