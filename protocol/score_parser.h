#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "protocol/cue.h"

namespace footfall::protocol {

inline constexpr std::string_view kScoreVersionComment = "# footfall score, version ";
inline constexpr int kScoreVersion = 1;

/// Reads a score's lines in two stages, since their times are needed long before their messages.
/// Both throw InputError.
class ScoreParser {
 public:
  struct TimedLine {
    double time_s;
    std::string_view message;
    int number;
    bool from_oscdump;
  };

  /// `name` is for error messages.
  explicit ScoreParser(std::string name) : name_(std::move(name)) {}

  /// Takes each line in turn, with its end if it has one. Nothing for a line with no message.
  [[nodiscard]] std::optional<TimedLine> take(std::string_view line);
  [[nodiscard]] Cue cue_of(const TimedLine& line) const;

  [[nodiscard]] const std::string& name() const { return name_; }
  /// A crash or a full disk may cut a log off in mid-line. That line is passed over, and this is
  /// its number; otherwise 0.
  [[nodiscard]] int torn_line() const { return torn_line_; }

 private:
  [[nodiscard]] TimedLine timed(std::string_view line);
  [[nodiscard]] bool is_whole(std::string_view line);

  std::string name_;
  std::optional<double> first_timetag_s_;
  double last_s_ = 0.0;
  int number_ = 0;
  int torn_line_ = 0;
  bool is_log_ = false;
};

}  // namespace footfall::protocol
