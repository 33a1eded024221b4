#include "footsteps/instrument.h"

namespace footfall::footsteps {
namespace {

template <typename Recipe>
struct VoiceFor;
// clang-format off
template <> struct VoiceFor<ImpactRecipe> { using Type = ImpactVoice; };
template <> struct VoiceFor<SoftImpactRecipe> { using Type = SoftImpactVoice; };
template <> struct VoiceFor<ParticlesRecipe> { using Type = ParticlesVoice; };
template <> struct VoiceFor<CrumplingRecipe> { using Type = CrumplingVoice; };
template <> struct VoiceFor<FrictionRecipe> { using Type = FrictionVoice; };
template <> struct VoiceFor<ParametricRecipe> { using Type = ParametricVoice; };
template <> struct VoiceFor<RecordedRecipe> { using Type = RecordedVoice; };
template <> struct VoiceFor<BubblesRecipe> { using Type = BubblesVoice; };
template <> struct VoiceFor<SplashRecipe> { using Type = SplashVoice; };
// clang-format on

/// A contact half as long reaches an octave higher, but a layer is more than its contact.
constexpr float kPitchByHardness = 0.4F;

}  // namespace

void Instrument::begin(dsp::Timing timing, dsp::Seed seed) noexcept {
  drop_voice();
  timing_ = timing;
  seed_ = seed;
}

void Instrument::set(const LayerRecipe& recipe, const Setting& setting) noexcept {
  recipe_ = recipe;
  setting_ = setting;
}

template <typename Voice>
bool Instrument::play(Instrument& instrument, const Excitation& excitation,
                      std::span<float> out) noexcept {
  Voice* const voice = std::get_if<Voice>(&instrument.voice_);
  if (voice == nullptr) __builtin_unreachable();
  voice->render(excitation, out);
  return !voice->silent();
}

Instrument::Play Instrument::tune(bool on_toe) noexcept {
  dsp::Random random(seed_.child("voicing"));
  const float spread_oct = recipe_.pitch_spread_oct;
  const float pitch_oct =
      setting_.pitch_oct + recipe_.pitch_oct + random.uniform(-spread_oct, spread_oct);
  const float brightness_oct = pitch_oct + (on_toe ? recipe_.toe_pitch_oct : 0.0F) +
                               recipe_.brightening_oct * std::log2(setting_.strength) +
                               kPitchByHardness * recipe_.shoe * setting_.heel.hardness_oct();
  Voicing voicing{setting_, random, recipe_.filters, std::exp2(pitch_oct),
                  std::exp2(brightness_oct)};
  for (dsp::Section& section : voicing.filters) {
    section.hz *= voicing.brightness * std::exp2(0.5F * random.uniform(-spread_oct, spread_oct));
  }
  return std::visit(
      [&]<typename Recipe>(const Recipe& model) -> Play {
        using Voice = typename VoiceFor<Recipe>::Type;
        if (!std::holds_alternative<Voice>(voice_)) voice_.emplace<Voice>(timing_, seed_);
        std::get_if<Voice>(&voice_)->set(model, voicing);
        return &play<Voice>;
      },
      recipe_.model);
}

}  // namespace footfall::footsteps
