#include "analysis/writers/picture.h"

#include <cmath>

#include "analysis/resynthesis.h"
#include "analysis/writers/chart.h"
#include "analysis/writers/report.h"

namespace footfall::analysis {
namespace {

// Told apart with any colour vision (Okabe and Ito, 2008).
constexpr std::string_view kBlue = "#0072b2";
constexpr std::string_view kVermilion = "#d55e00";
constexpr std::string_view kGreen = "#009e73";

std::string envelope_chart(const Walk& walk, Chart::Box box) {
  constexpr double kRangeDb = 60.0;
  const double length_s = walk.recording.length_s();
  Chart chart("Envelope", box, {0.0, length_s, "s"}, {-kRangeDb, 0.0, "dB"});
  const float peak_db = dsp::db_from_gain(largest(walk.envelope.values()));
  std::vector<Chart::Point> levels;
  for (int column = 0; column < box.width; ++column) {
    const double time_s = length_s * column / box.width;
    const float level = largest(walk.envelope.between(time_s, time_s + length_s / box.width));
    levels.push_back({time_s, dsp::db_from_gain(level) - peak_db});
  }
  for (const RecordedStep& step : walk.steps) {
    chart.line({{step.heel_s, -kRangeDb}, {step.heel_s, 0.0}}, kVermilion);
    if (step.toe_s) chart.line({{*step.toe_s, -kRangeDb}, {*step.toe_s, -0.8 * kRangeDb}}, kGreen);
  }
  chart.line(levels, kBlue);
  chart.key("toe", kGreen);
  chart.key("heel", kVermilion);
  return chart.svg();
}

std::string prototype_chart(const Specimens& specimens, Chart::Box box) {
  const models::Breakpoints points = prototype_envelope(specimens);
  Chart chart("Mean step and its deviation", box, {0.0, points.end()[-1].time_s, "s"},
              {-40.0, 10.0, "dB"});
  std::vector<Chart::Point> mean;
  std::vector<Chart::Point> outline;
  for (const auto& [time_s, level_db, deviation_db] : points) {
    mean.push_back({time_s, level_db});
    outline.push_back({time_s, level_db + deviation_db});
    outline.insert(outline.begin(), {time_s, level_db - deviation_db});
  }
  chart.area(outline, kBlue);
  chart.line(mean, kBlue);
  return chart.svg();
}

/// Each third of an octave's share of the energy from 63 Hz up.
std::vector<Chart::Point> third_octaves(const Spectrum& spectrum) {
  const double half_width = std::exp2(1.0 / 6.0);
  const double total = spectrum.energy_between(63.0, 20000.0);
  std::vector<Chart::Point> shares;
  for (int sixth = -24; sixth <= 24; ++sixth) {
    const double hz = 1000.0 * std::exp2(sixth / 6.0);
    shares.push_back(
        {hz, power_to_db(spectrum.energy_between(hz / half_width, hz * half_width) / total)});
  }
  return shares;
}

std::string spectrum_chart(const Specimens& specimens, const footsteps::Surface& surface,
                           Chart::Box box) {
  Chart chart("Third octaves", box, {62.5, 16000.0, "Hz", true}, {-50.0, 0.0, "dB of the whole"});
  chart.line(third_octaves(specimens.spectrum), kBlue);
  chart.line(third_octaves(played_spectrum(surface, specimens.length_s)), kVermilion);
  chart.key("resynthesis", kVermilion);
  chart.key("recording", kBlue);
  return chart.svg();
}

}  // namespace

std::string picture_svg(const Walk& walk, const Specimens& specimens,
                        const footsteps::Surface& surface) {
  return "<svg xmlns='http://www.w3.org/2000/svg' width='1200' height='660' viewBox='0 0 1200 660' "
         "font-family='sans-serif' font-size='13'>\n<rect width='100%' height='100%' "
         "fill='white'/>\n" +
         envelope_chart(walk, {50, 40, 1120, 240}) +
         prototype_chart(specimens, {50, 370, 520, 240}) +
         spectrum_chart(specimens, surface, {650, 370, 520, 240}) + "</svg>\n";
}

}  // namespace footfall::analysis
