#include "analysis/writers/report.h"

#include <fmt/core.h>

#include "analysis/breakpoints.h"

namespace footfall::analysis {
namespace {

template <typename Items, typename Format>
std::string json_list(const Items& items, Format format) {
  std::string text;
  for (const auto& item : items) text += (text.empty() ? "" : ", ") + format(item);
  return '[' + text + ']';
}

std::string json_time(std::optional<double> time_s) {
  return time_s ? fmt::format("{:.3f}", *time_s) : "null";
}

}  // namespace

models::Breakpoints prototype_envelope(const Specimens& specimens) {
  return fit_breakpoints(measure_profile(specimens, {kAboveRumble}, 0.5 * specimens.rate_hz).cells);
}

std::string summary_text(const Walk& walk, const Specimens& specimens) {
  const Rhythm& rhythm = walk.rhythm;
  const Resonance resonance = walk.resonances.strongest();
  std::string text = fmt::format("steps       {}", walk.steps.size());
  if (rhythm.steps_per_minute > 0.0) {
    text +=
        fmt::format(", {:.1f} a minute\nasymmetry   {:.1f}% in time, {:.1f} dB in level",
                    rhythm.steps_per_minute, 100.0 * rhythm.asymmetry, rhythm.level_asymmetry_db);
  }
  if (rhythm.heel_to_toe_s > 0.0) {
    text += fmt::format("\nheel to toe {:.0f} ms", 1000.0 * rhythm.heel_to_toe_s);
  }
  text += resonance.hz > 0.0 ? fmt::format("\nresonance   {:.0f} Hz, radius {:.3f}", resonance.hz,
                                           resonance.radius())
                             : "\nresonance   none";
  return text + fmt::format(
                    " (LPC order {})\nparticles   N = {:.1f}, or {:.0f} collisions a second\n"
                    "background  {:.0f}% of the energy\n",
                    walk.resonances.whitener.order(), walk.density.particles(),
                    walk.density.collisions_per_s, 100.0 * specimens.background_share);
}

std::string json_text(const Walk& walk, const Specimens& specimens) {
  std::string text = "{\n  \"version\": 1";
  const auto add = [&text](std::string_view key, const std::string& value) {
    text += fmt::format(",\n  \"{}\": {}", key, value);
  };
  const auto add_number = [&add](std::string_view key, double value) {
    add(key, fmt::format("{:.6g}", value));
  };
  add("steps", json_list(walk.steps, [](const auto& step) { return json_time(step.heel_s); }));
  add("toes", json_list(walk.steps, [](const auto& step) { return json_time(step.toe_s); }));
  add_number("steps_per_minute", walk.rhythm.steps_per_minute);
  add_number("asymmetry", walk.rhythm.asymmetry);
  add_number("level_asymmetry_db", walk.rhythm.level_asymmetry_db);
  add_number("heel_to_toe_s", walk.rhythm.heel_to_toe_s);
  add("envelope", json_list(prototype_envelope(specimens), [](models::Breakpoint point) {
        return fmt::format("[{:.4f}, {:.1f}, {:.1f}]", point.time_s, point.level_db,
                           point.deviation_db);
      }));
  add_number("lpc_order", walk.resonances.whitener.order());
  add_number("resonance_hz", walk.resonances.strongest().hz);
  add_number("resonance_radius", walk.resonances.strongest().radius());
  add("resonances", json_list(walk.resonances.all, [](Resonance each) {
        return fmt::format("[{:.1f}, {:.4f}]", each.hz, each.radius());
      }));
  add_number("particles", walk.density.particles());
  add_number("collisions_per_s", walk.density.collisions_per_s);
  add_number("background_share", specimens.background_share);
  return text + "\n}\n";
}

}  // namespace footfall::analysis
