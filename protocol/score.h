#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "protocol/cue.h"

namespace footfall::protocol {

/// The first line of every score that we write.
[[nodiscard]] std::string score_header();

/// One line, with its end. Numbers keep every bit of a float, and times every frame.
[[nodiscard]] std::string score_line(double time_s, const Message& message);

/// Whether the text's first line, comments apart, is a time and then an OSC address.
[[nodiscard]] bool looks_like_score(std::string_view text);

/// Reads our scores and the output of `oscdump`. Lines may come in any order. It parses each when
/// asked for it, so that the log of a long day needs little more memory than its text.
class ScoreReader final : public CueSource {
 public:
  /// `text` is decoded already; `name` is for error messages. Throws InputError.
  ScoreReader(std::string text, std::string name);

  std::optional<Cue> next() override;
  double duration_s() const override { return lines_.empty() ? 0.0 : lines_.back().time_s; }

 private:
  struct Line {
    double time_s;
    std::uint32_t offset;  ///< Of what follows the time.
    int number;
    bool from_oscdump;
  };

  void index_lines();
  void check_version(std::string_view comment, int line) const;

  std::string text_;
  std::string name_;
  std::vector<Line> lines_;
  std::size_t taken_ = 0;
};

}  // namespace footfall::protocol
