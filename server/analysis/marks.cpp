#include "analysis/marks.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "protocol/input_error.h"
#include "protocol/text.h"
#include "protocol/text_file.h"

namespace footfall::analysis {
namespace {

constexpr std::string_view kMarksHeading = "# footfall marks, version ";
constexpr int kMarksVersion = 1;
constexpr double kClosestMarksS = 0.05;

/// Nothing for a line with no mark. Throws InputError with the cause alone.
std::optional<double> parse_mark(std::string_view line, double length_s) {
  if (line.starts_with(kMarksHeading) &&
      protocol::parse_number(line.substr(kMarksHeading.size())).value_or(0.0) > kMarksVersion) {
    throw InputError("these marks need a newer Footfall");
  }
  // An Audacity label is its start, its end and its text; a line after it may give frequencies.
  const bool is_label = std::count(line.begin(), line.end(), '\t') >= 2;
  const std::string_view whole = protocol::trimmed(line.substr(0, line.find('#')));
  const std::string_view field = is_label ? whole.substr(0, whole.find('\t')) : whole;
  if (field.empty() || (is_label && field == "\\")) return std::nullopt;

  const std::optional<double> time_s = protocol::parse_number(field);
  if (!time_s) {
    throw InputError(
        fmt::format("a line holds one time in seconds, not \"{}\"", protocol::printable(field)));
  }
  if (!(*time_s >= 0.0 && *time_s < length_s)) {
    throw InputError(
        fmt::format("{} s is outside the recording, which lasts {:.3f} s", *time_s, length_s));
  }
  return time_s;
}

}  // namespace

std::string marks_text(std::span<const RecordedStep> steps) {
  std::string text = fmt::format(
      "{}{}\n# When each step begins, in seconds. Move, add or delete lines, and give this to "
      "--marks.\n",
      kMarksHeading, kMarksVersion);
  for (const RecordedStep& step : steps) text += fmt::format("{:.6f}\n", step.heel_s);
  return text;
}

std::vector<double> read_marks(const std::filesystem::path& file, double recording_length_s) {
  const std::string text = protocol::read_text(file);
  std::map<double, int> lines_by_time;
  int number = 0;
  for (const std::string_view line : protocol::split(text, '\n')) {
    ++number;
    try {
      const std::optional<double> time_s = parse_mark(line, recording_length_s);
      if (!time_s) continue;
      const auto near = lines_by_time.upper_bound(*time_s - kClosestMarksS);
      if (near != lines_by_time.end() && near->first < *time_s + kClosestMarksS) {
        throw InputError(fmt::format("this mark is within {} s of the one on line {}",
                                     kClosestMarksS, near->second));
      }
      lines_by_time[*time_s] = number;
    } catch (const InputError& error) {
      throw InputError(file, number, error.what());
    }
  }
  if (lines_by_time.empty()) throw InputError(file, 0, "marks no steps");
  std::vector<double> times_s;
  times_s.reserve(lines_by_time.size());
  for (const auto& [time_s, line] : lines_by_time) times_s.push_back(time_s);
  return times_s;
}

}  // namespace footfall::analysis
