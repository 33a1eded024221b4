#include "sender/tables/row_times.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "protocol/text.h"
#include "sender/statistics.h"
#include "sender/tables/label.h"

namespace footfall::sender {
namespace {

constexpr double kSlowestRowS = 0.15;
constexpr double kLongestRecordingS = 7.0 * 24 * 3600;
constexpr std::string_view kAskForRate = "give the rows a second with --input-rate";

bool names_time(const Label& label) {
  return label.has({"time", "t", "timestamp", "stamp", "clock", "seconds", "sec", "secs", "millis",
                    "micros", "elapsed", "zeit", "temps", "tiempo", "tempo"});
}

/// Cortex writes "SampleRate=450", and Qualisys "FREQUENCY 1200".
std::optional<double> stated_rate_hz(const Table& table) {
  for (const std::string_view line : table.preamble()) {
    if (!Label(line).has({"rate", "samplerate", "frequency", "hz"})) continue;
    const std::size_t first = line.find_first_of("0123456789");
    if (first == std::string_view::npos) continue;
    const std::string_view rest = line.substr(first);
    const auto rate = protocol::parse_number(rest.substr(0, rest.find_first_not_of("0123456789.")));
    if (rate && *rate >= 1.0 / kSlowestRowS) return rate;
  }
  return std::nullopt;
}

/// The mean of the usual steps: neither repeated stamps nor pauses mislead it.
double usual_step(const Series& stamps) {
  Series steps = differences(stamps);
  const double pause = 10.0 * quantile(steps, 0.99);
  std::erase_if(steps, [&](double step) { return pause > 0.0 && step > pause; });
  return mean(steps);
}

/// Sensors run at 7 Hz to 7 kHz, so only one of s, ms, µs and ns fits a step.
double guess_unit_s(double step) {
  double unit_s = 1.0;
  while (step * unit_s > kSlowestRowS && unit_s > 2e-9) unit_s *= 1e-3;
  return unit_s;
}

Series to_seconds(const Table& table, std::size_t column, Series stamps, double unit_s) {
  constexpr double kJitterS = 0.05;
  const double step = usual_step(stamps);
  const double step_s = step * unit_s;
  // Time counts from the first row, even if that has no stamp.
  const auto stamped =
      std::find_if(stamps.begin(), stamps.end(), [](double stamp) { return !std::isnan(stamp); });
  const double first = *stamped - step * (stamped - stamps.begin());
  double last_s = 0.0;
  for (std::size_t row = 0; row < stamps.size(); ++row) {
    double time_s = (stamps[row] - first) * unit_s;
    if (std::isnan(time_s)) time_s = row == 0 ? 0.0 : last_s + step_s;
    if (time_s < last_s - kJitterS || time_s > kLongestRecordingS) {
      throw table.error(
          row, fmt::format("the time in {} {}; name another with --columns time=N, or {}",
                           table.describe(column),
                           time_s < last_s ? "goes backwards" : "leaps by days", kAskForRate));
    }
    stamps[row] = last_s = std::max(last_s, time_s);
  }
  return stamps;
}

}  // namespace

std::optional<std::size_t> find_time_column(const Table& table) {
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (names_time(Label(table.label(column))) && table.holds_numbers(column)) return column;
  }
  if (table.width() < 2 || !table.holds_numbers(0)) return std::nullopt;
  const Series steps = differences(table.numbers(0));
  const bool runs_on = quantile(steps, 0.002) >= 0.0 && quantile(steps, 0.6) > 0.0;
  return runs_on ? std::optional<std::size_t>(0) : std::nullopt;
}

std::optional<double> seconds_per_unit(const Table& table, std::size_t column) {
  const Label label(table.label(column));
  if (label.has({"ms", "msec", "millis", "milliseconds"})) return 1e-3;
  if (label.has({"us", "usec", "micros", "microseconds"})) return 1e-6;
  if (label.has({"ns", "nanos", "nanoseconds"})) return 1e-9;
  if (label.has({"s", "sec", "secs", "seconds"})) return 1.0;
  if (label.has({"min", "minutes"})) return 60.0;
  return std::nullopt;
}

Series row_times(const Table& table, std::optional<std::size_t> column,
                 std::optional<double> rate_hz, Warnings& warnings) {
  if (rate_hz) return even_times(table.height(), *rate_hz);

  const Series stamps = column ? table.numbers(*column) : Series();
  const double step = usual_step(stamps);
  std::optional<double> unit_s = column ? seconds_per_unit(table, *column) : std::nullopt;
  const bool counts_rows =
      column && !unit_s && std::abs(step - 1.0) < 0.05 && !names_time(Label(table.label(*column)));
  if (!column || counts_rows) {
    if (const auto stated_hz = stated_rate_hz(table)) return even_times(table.height(), *stated_hz);
    throw table.error(fmt::format(
        "{}; {}",
        column ? table.describe(*column) + " counts rows, not time" : "has no column of times",
        kAskForRate));
  }
  if (step == 0.0 && table.height() > 1) {
    throw table.error(
        fmt::format("the time in {} stands still; {}", table.describe(*column), kAskForRate));
  }
  if (!unit_s) {
    unit_s = guess_unit_s(step);
    if (*unit_s != 1.0) {
      warnings.push_back(
          fmt::format("{}: {} has no unit, and is read as {:.4g} rows a second; "
                      "--input-rate overrules that",
                      table.file(), table.describe(*column), 1.0 / (step * *unit_s)));
    }
  }
  return to_seconds(table, *column, stamps, *unit_s);
}

}  // namespace footfall::sender
