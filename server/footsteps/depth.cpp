#include "footsteps/depth.h"

#include <algorithm>

namespace footfall::footsteps {
namespace {

AtDepth read_curve(std::span<const AtDepth> curve, float depth_m) {
  if (curve.empty()) return {};
  const auto deeper = std::find_if(curve.begin(), curve.end(),
                                   [&](const AtDepth& point) { return point.depth_m > depth_m; });
  if (deeper == curve.begin()) return curve.front();
  if (deeper == curve.end()) return curve.back();
  const AtDepth& from = *(deeper - 1);
  const float share = std::log(depth_m / from.depth_m) / std::log(deeper->depth_m / from.depth_m);
  return {depth_m, std::lerp(from.gain_db, deeper->gain_db, share),
          std::lerp(from.pitch_oct, deeper->pitch_oct, share),
          std::lerp(from.slowing, deeper->slowing, share)};
}

}  // namespace

LayerRecipe submerged(LayerRecipe layer, std::span<const AtDepth> curve, float depth_m) noexcept {
  const AtDepth effect = read_curve(curve, depth_m);
  layer.gain_db = {layer.gain_db.low + effect.gain_db, layer.gain_db.high + effect.gain_db};
  layer.pitch_oct += effect.pitch_oct;
  layer.drive.delay_s = scaled(layer.drive.delay_s, effect.slowing);

  const auto slow = [&](auto& envelope) {
    envelope.attack_s = scaled(envelope.attack_s, effect.slowing);
    envelope.decay_s = scaled(envelope.decay_s, effect.slowing);
  };
  std::visit(
      [&]<typename Recipe>(Recipe& model) {
        if constexpr (requires { model.settling; }) slow(model.settling);
        if constexpr (std::is_same_v<Recipe, SoftImpactRecipe>) {
          slow(model);
          model.release_s = scaled(model.release_s, effect.slowing);
        }
        if constexpr (std::is_same_v<Recipe, SplashRecipe>) model.depth_m = depth_m;
      },
      layer.model);
  return layer;
}

}  // namespace footfall::footsteps
