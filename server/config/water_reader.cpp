#include "config/water_reader.h"

#include "footsteps/depth.h"

namespace footfall::config {
namespace {

constexpr Limits kBubbleRise{0.0, 1.0};

dsp::Range read_radius_m(const Table& layer) {
  return footsteps::scaled(layer.range("radius_mm", {0.15, 50.0}), 1e-3F);
}

}  // namespace

footsteps::BubblesRecipe read_bubbles(const Table& layer, const footsteps::Settling& settling) {
  const models::BubbleCloud::Parameters usual;
  return {settling,
          layer.range("bubbles_per_s", {0.1, 5000.0}),
          layer.number("first_bubble", {0.0, 100.0}, 0.0F),
          {.radius_m = read_radius_m(layer),
           .rise = layer.range("rise", kBubbleRise, usual.rise),
           .unevenness = layer.number("unevenness", kShare, usual.unevenness)}};
}

footsteps::SplashRecipe read_splash(const Table& layer) {
  const models::Splash::Parameters usual;
  return {{layer.range("impact_hz", kAudibleHz, usual.impact_hz), read_radius_m(layer),
           layer.number("rise", kBubbleRise, usual.rise),
           dsp::gain_from_db(layer.number("impacts_db", kGainDb, 0.0F))}};
}

std::optional<float> read_depth_m(const Table& surface) {
  if (!surface.has("depth_m")) return std::nullopt;
  return surface.number("depth_m", {0.0, 1.0});
}

footsteps::LayerRecipe read_at_depth(const Table& layer, const footsteps::LayerRecipe& recipe,
                                     std::optional<float> depth_m) {
  constexpr std::array kColumns{Limits{1e-4, 1.0}, kGainDb, Limits{-3.0, 3.0}, Limits{0.1, 10.0}};
  std::vector<footsteps::AtDepth> curve;
  for (const std::vector<float>& row : layer.rows("by_depth", kColumns)) {
    if (!curve.empty() && row[0] <= curve.back().depth_m) {
      layer.fail("by_depth", "must go from shallow to deep");
    }
    curve.push_back({row[0], row[1], row[2], row[3]});
  }
  if (depth_m) return submerged(recipe, curve, *depth_m);
  if (!curve.empty()) layer.fail("by_depth", "needs a depth_m at the top of the file");
  return recipe;
}

std::optional<footsteps::Ice> read_ice(const Table& surface) {
  if (!surface.has("breaking_load_n")) return std::nullopt;
  const footsteps::Ice usual;
  return footsteps::Ice{surface.number("breaking_load_n", {100.0, 1e5}),
                        surface.number("endurance", kShare, usual.endurance),
                        surface.number("fatigue", {0.0, 10.0}, usual.fatigue),
                        surface.number("crack_reach_m", {0.1, 20.0}, usual.crack_reach_m)};
}

}  // namespace footfall::config
