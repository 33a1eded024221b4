#include "footsteps/step.h"

#include <algorithm>

namespace footfall::footsteps {

void Step::begin(dsp::Timing timing, dsp::Seed seed, const Footing& footing,
                 float strength) noexcept {
  constexpr float kFaintestStrength = 0.05F;
  // A heavier foot is a larger one, and stirs larger things.
  constexpr float kOctavesByMass = -0.2F;

  timing_ = timing;
  seed_ = seed;
  imprint_.emplace(timing, seed.child("imprint"));
  touches_ = {};
  heel_ = footing.shoe->heel;
  toe_ = footing.shoe->toe;
  foot_ = footing.foot;
  basins_ = footing.basins;
  surface_id_ = footing.surface->id;
  mass_kg_ = footing.mass_kg;
  // The energy that a blow brings grows with the mass, so its amplitude grows with the root.
  weight_ = std::sqrt(mass_kg_ / kOrdinaryMassKg);
  pitch_oct_ = footing.pitch_oct + kOctavesByMass * std::log2(mass_kg_ / kOrdinaryMassKg);
  strength_ = std::max(strength, kFaintestStrength);

  Setting setting = setting_on(*footing.surface);
  setting.gain_db = dsp::db_from_gain(firmness(footing.surface->stiffness));
  layer_count_ = 0;
  for (const LayerRecipe& recipe : footing.shoe->layers) {
    Instrument& instrument = instruments_[layer_count_];
    layers_[layer_count_].begin(timing, seed.child("shoe").child(layer_count_), instrument);
    layers_[layer_count_++].set(recipe, setting, instrument);
  }
  shoe_layers_ = layer_count_;
  revise(*footing.surface);
}

Setting Step::setting_on(const Surface& surface) const noexcept {
  return {Landing(heel_, surface.stiffness, mass_kg_),
          Landing(toe_, surface.stiffness, mass_kg_),
          strength_,
          pitch_oct_,
          surface.gain_db,
          foot_,
          basins_};
}

void Step::revise(const Surface& surface) noexcept {
  if (surface.id != surface_id_) return;
  const Setting setting = setting_on(surface);
  for (std::size_t index = 0; index < surface.layers.size(); ++index) {
    const std::size_t slot = shoe_layers_ + index;
    if (slot >= layer_count_) layers_[slot].begin(timing_, seed_.child(index), instruments_[slot]);
    layers_[slot].set(surface.layers[index], setting, instruments_[slot]);
  }
  layer_count_ = shoe_layers_ + surface.layers.size();
}

void Step::touch(const gait::Touch& touch) noexcept {
  using enum gait::Touch::Kind;
  const float size = touch.strength / gait::kOrdinaryStrength * weight_;
  if (touch.kind == kHeelDown) touches_.heel = size;
  if (touch.kind == kToeDown || touch.kind == kRoll) touches_.toe = size;
  touches_.toe_first = touch.kind == kToeDown;
}

bool Step::render(const gait::Tread& tread, std::span<float> out) noexcept {
  if (layers_[0].awake()) instruments_[0].prefetch();
  Push push = imprint_->press(tread, weight_);
  push.heel = touches_.heel;
  push.toe = touches_.toe;
  push.crack = touches_.crack;
  push.toe_first = touches_.toe_first;
  touches_ = {};

  bool sounded = false;
  for (std::size_t slot = 0; slot < layer_count_; ++slot) {
    if (slot + 1 < layer_count_ && layers_[slot + 1].awake()) instruments_[slot + 1].prefetch();
    sounded |= layers_[slot].render(push, instruments_[slot], out);
  }
  return sounded;
}

bool Step::finished() const noexcept {
  return std::all_of(layers_.begin(), layers_.begin() + layer_count_,
                     [](const Layer& layer) { return layer.finished(); });
}

}  // namespace footfall::footsteps
