#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "protocol/message.h"

namespace footfall::protocol {

/// Thirty days. No input lasts longer.
inline constexpr double kLatestCueS = 30.0 * 24 * 3600;

/// A message and when to send it.
struct Cue {
  double time_s = 0.0;
  Message message;
  int line = 0;  ///< In the file that it came from, for error messages.
};

/// An input to `render` and `send`: a score, or a sensor file turned into messages.
class CueSource {
 public:
  virtual ~CueSource() = default;

  /// In order of time; nothing after the last. Throws InputError for a faulty line.
  [[nodiscard]] virtual std::optional<Cue> next() = 0;
  /// The time of the last cue.
  [[nodiscard]] virtual double duration_s() const = 0;
};

/// Cues that are already in memory, and in order.
class CueList final : public CueSource {
 public:
  explicit CueList(std::vector<Cue> cues) : cues_(std::move(cues)) {}

  std::optional<Cue> next() override {
    if (taken_ == cues_.size()) return std::nullopt;
    return std::move(cues_[taken_++]);
  }
  double duration_s() const override { return cues_.empty() ? 0.0 : cues_.back().time_s; }

 private:
  std::vector<Cue> cues_;
  std::size_t taken_ = 0;
};

}  // namespace footfall::protocol
