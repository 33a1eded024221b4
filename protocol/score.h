#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "protocol/score_parser.h"

namespace footfall::protocol {

/// The first line of every score that we write.
[[nodiscard]] std::string score_header();

/// One line, with its end. Numbers keep every bit of a float, and times every frame.
[[nodiscard]] std::string score_line(double time_s, const Message& message);

/// Whether the text's first line, comments apart, is a time and then an OSC address.
[[nodiscard]] bool looks_like_score(std::string_view text);

/// Reads our scores and the output of `oscdump` from memory, so their lines may come in any order.
class ScoreReader final : public CueSource {
 public:
  /// `text` is decoded already; `name` is for error messages. Throws InputError.
  ScoreReader(std::string text, std::string name);
  ScoreReader(const ScoreReader&) = delete;
  ScoreReader& operator=(const ScoreReader&) = delete;

  std::optional<Cue> next() override;
  double duration_s() const override { return lines_.empty() ? 0.0 : lines_.back().time_s; }
  [[nodiscard]] int torn_line() const { return parser_.torn_line(); }

 private:
  std::string text_;
  ScoreParser parser_;
  std::vector<ScoreParser::TimedLine> lines_;  ///< These point into the text.
  std::size_t taken_ = 0;
};

}  // namespace footfall::protocol
