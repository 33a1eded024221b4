#pragma once

#include <cstdint>
#include <istream>
#include <memory>

#include "protocol/score_parser.h"

namespace footfall::protocol {

/// Room for the `/define` of the largest text file, with its escapes.
inline constexpr std::size_t kMaxScoreLineMiB = 64;

/// Reads a score of any size, such as a day's log, and holds only one line of it at a time.
class ScoreStream final : public CueSource {
 public:
  /// Goes through `bytes` once, for the times. Throws InputError.
  ScoreStream(std::unique_ptr<std::istream> bytes, const std::string& name);

  /// The first line that is earlier than the one before it, or 0. Only a ScoreReader can play a
  /// score that has one.
  [[nodiscard]] int first_line_out_of_order() const { return first_line_out_of_order_; }
  [[nodiscard]] int torn_line() const { return torn_line_; }

  std::optional<Cue> next() override;
  double duration_s() const override { return duration_s_; }

 private:
  [[nodiscard]] bool read_line();
  [[nodiscard]] std::optional<ScoreParser::TimedLine> next_timed();

  std::unique_ptr<std::istream> bytes_;
  ScoreParser parser_;
  std::string line_;
  std::uint64_t cues_left_ = 0;  ///< A log that is still being written ends where it first did.
  double duration_s_ = 0.0;
  int first_line_out_of_order_ = 0;
  int torn_line_ = 0;
};

}  // namespace footfall::protocol
