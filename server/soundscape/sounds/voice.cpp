#include "soundscape/sounds/voice.h"

#include "dsp/kernels/gain.h"
#include "dsp/prefetch.h"
#include "soundscape/sounds/noise_power.h"

namespace footfall::soundscape::sounds {
namespace {

/// A redesign is dear, so filters move in steps that are too small to hear in noise.
constexpr float kFilterStepOctaves = 0.02F;
/// The level changes no faster than this, whatever the swell's contour does at a cycle's end.
constexpr float kLevelLagS = 0.01F;
/// A sharp filter that is swept to and fro fast enough is pumped, like a swing, without limit.
constexpr float kRunawayPeak = 1e9F;
constexpr float kMostMakeUpDb = 60.0F;

template <typename Wanted, typename... Others>
std::unique_ptr<Model> make_model(const ModelRecipe& recipe, dsp::Timing timing, dsp::Seed seed) {
  if constexpr (sizeof...(Others) > 0) {
    if (!std::holds_alternative<typename Wanted::Recipe>(recipe)) {
      return make_model<Others...>(recipe, timing, seed);
    }
  }
  return std::make_unique<Wanted>(std::get<typename Wanted::Recipe>(recipe), timing, seed);
}

/// Gives back what the filters take from noise, so that its colour and level are set apart.
float make_up_db(const Voice::Recipe& recipe) {
  const auto* const noise = std::get_if<Noise::Recipe>(&recipe.model);
  if (noise == nullptr && !std::holds_alternative<Grains::Recipe>(recipe.model) &&
      !std::holds_alternative<Wings::Recipe>(recipe.model)) {
    return 0.0F;
  }
  const float kept = noise_power_through(recipe.filters, noise != nullptr ? noise->slope : 0.0F);
  return std::min(-dsp::db_from_gain(std::sqrt(kept)), kMostMakeUpDb);
}

}  // namespace

Voice::Voice(const Recipe& recipe, dsp::Timing timing, dsp::Seed seed)
    : recipe_(recipe),
      model_(make_model<Noise, Grains, Bubbling, Strikes, Call, Wings>(recipe.model, timing,
                                                                       seed.child("model"))),
      sample_rate_hz_(timing.sample_rate_hz),
      block_s_(timing.block_s()),
      level_keep_(dsp::decay_factor(block_s_, kLevelLagS)),
      flutter_(recipe.flutter_s, seed.child("flutter")),
      gain_db_(dsp::Random(seed).uniform(recipe.gain_db) + make_up_db(recipe)) {
  tune_filter(recipe.swell_octaves.at(0.0F));
  // A texture fades in, but a first strike would lose its attack that way.
  if (std::holds_alternative<Strikes::Recipe>(recipe.model)) {
    gain_ = {dsp::gain_from_db(gain_db_ + recipe.swell_db.at(0.0F))};
  }
}

void Voice::tune_filter(float octaves) noexcept {
  octaves_ = octaves;
  dsp::Sections sections = recipe_.filters;
  for (dsp::Section& section : sections) section.hz *= std::exp2(octaves);
  filter_.design(sections, sample_rate_hz_);
}

bool Voice::render(Swell::Moment swell, std::span<float> out) noexcept {
  const float swell_db = recipe_.swell_db.at(swell.place);
  const bool absent = swell_db <= dsp::kSilenceDb;
  if (absent && gain_.to < dsp::kInaudible) return false;

  if (ringing_ && !recipe_.filters.empty()) dsp::prefetch(&filter_, sizeof(filter_));
  const bool sounding = model_->render(swell.place, out);
  if (!sounding && !ringing_) return false;
  if (!sounding) std::fill(out.begin(), out.end(), 0.0F);

  const float octaves = recipe_.swell_octaves.at(swell.place);
  if (std::abs(octaves - octaves_) > kFilterStepOctaves) tune_filter(octaves);
  filter_.process(out);
  const float peak = dsp::peak(out);
  ringing_ = sounding || peak > dsp::kInaudible;
  if (peak > kRunawayPeak) {
    filter_.reset();
    return false;
  }

  float level_db = gain_db_ + swell.gain_db + swell_db;
  if (recipe_.flutter_db > 0.0F) level_db += recipe_.flutter_db * flutter_.advance(block_s_);
  const float wanted = absent ? 0.0F : dsp::gain_from_db(level_db);
  gain_ = {gain_.to, wanted + (gain_.to - wanted) * level_keep_};
  return true;
}

}  // namespace footfall::soundscape::sounds
