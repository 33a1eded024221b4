#include "config/sounds/sound_values.h"

#include <fmt/core.h>

namespace footfall::config::sounds {

made::Contour read_contour(const Table& table, std::string_view key, Limits limits,
                           const made::Contour& fallback) {
  const std::vector<float> points = table.numbers(key, limits);
  if (!table.has(key)) {
    if (fallback.points.empty()) table.fail(key, "is missing");
    return fallback;
  }
  if (points.empty() || points.size() > made::kMaxContourPoints) {
    table.fail(key, fmt::format("must have from 1 to {} numbers", made::kMaxContourPoints));
  }
  made::Contour contour;
  for (const float point : points) contour.points.push_back(point);
  return contour;
}

made::Rhythm::Recipe read_rhythm(const Table& voice) {
  constexpr Limits kWaitS{0.01, 3600.0};
  made::Rhythm::Recipe rhythm;
  rhythm.start_s = voice.range("start_s", {0.0, kWaitS.high}, rhythm.start_s);
  rhythm.pause_s = voice.range("pause_s", kWaitS);
  rhythm.bout = voice.range("bout", {1, 1000}, rhythm.bout);
  if (rhythm.bout.low != std::floor(rhythm.bout.low) ||
      rhythm.bout.high != std::floor(rhythm.bout.high)) {
    voice.fail("bout", "must be in whole numbers");
  }
  rhythm.rest_s = voice.range("rest_s", kWaitS, rhythm.pause_s);
  return rhythm;
}

}  // namespace footfall::config::sounds
