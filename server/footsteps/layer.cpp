#include "footsteps/layer.h"

#include <utility>

#include "dsp/kernels/gain.h"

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
constexpr float kDbByHardness = 3.5F;
/// With no heel before it, the forefoot does much of the heel's work.
constexpr float kHeelShareOfToeFirst = 0.6F;

}  // namespace

void Layer::begin(dsp::Timing timing, dsp::Seed seed) noexcept {
  voice_.emplace<std::monostate>();
  timing_ = timing;
  seed_ = seed;
  heel_ = toe_ = {};
  on_toe_ = awake_ = false;
}

void Layer::set(const LayerRecipe& recipe, const Setting& setting) noexcept {
  recipe_ = recipe;
  setting_ = setting;
  dsp::Random random(seed_.child("presence"));
  plays_ = random.chance(recipe.chance);
  delay_s_ = random.uniform(recipe.drive.delay_s);
  gain_.to = dsp::gain_from_db(setting.gain_db + random.uniform(recipe.gain_db) +
                               kDbByHardness * recipe.shoe * setting.heel.hardness_oct());
  tuned_ = false;
}

void Layer::tune() noexcept {
  dsp::Random random(seed_.child("voicing"));
  const float spread_oct = recipe_.pitch_spread_oct;
  const float pitch_oct =
      setting_.pitch_oct + recipe_.pitch_oct + random.uniform(-spread_oct, spread_oct);
  const float brightness_oct = pitch_oct + (on_toe_ ? recipe_.toe_pitch_oct : 0.0F) +
                               recipe_.brightening_oct * std::log2(setting_.strength) +
                               kPitchByHardness * recipe_.shoe * setting_.heel.hardness_oct();
  Voicing voicing{setting_, random, recipe_.filters, std::exp2(pitch_oct),
                  std::exp2(brightness_oct)};
  for (dsp::Section& section : voicing.filters) {
    section.hz *= voicing.brightness * std::exp2(0.5F * random.uniform(-spread_oct, spread_oct));
  }
  std::visit(
      [&]<typename Recipe>(const Recipe& model) {
        using Voice = typename VoiceFor<Recipe>::Type;
        if (!std::holds_alternative<Voice>(voice_)) voice_.emplace<Voice>(timing_, seed_);
        std::get_if<Voice>(&voice_)->set(model, voicing);
      },
      recipe_.model);
  tuned_ = true;
}

float Layer::Waiting::pass(float kick, float delay_s, float block_s) noexcept {
  if (kick > 0.0F) *this = {kick, delay_s};
  left_s -= block_s;
  return left_s < 0.0F ? std::exchange(size, 0.0F) : 0.0F;
}

Excitation Layer::weigh(const Push& push) noexcept {
  const Drive& drive = recipe_.drive;
  const float toe = push.toe_first ? drive.toe + kHeelShareOfToeFirst * drive.heel : drive.toe;
  return {.heel = heel_.pass(push.heel * drive.heel + push.crack * drive.crack, delay_s_,
                             timing_.block_s()),
          .toe = toe_.pass(push.toe * toe, delay_s_, timing_.block_s()),
          .flow = push.load * drive.load + push.lift * drive.lift,
          .slide = push.slide_m_per_s * drive.slide * std::sqrt(push.force),
          .force = push.force,
          .surge = push.surge};
}

bool Layer::render(const Push& push, std::span<float> out) noexcept {
  if (!plays_ && !awake_) return false;
  const Excitation excitation = weigh(push);
  if (!awake_ && !excitation.any()) return false;

  if (excitation.toe > 0.0F && !on_toe_) {
    on_toe_ = true;
    tuned_ = tuned_ && recipe_.toe_pitch_oct == 0.0F;
  }
  if (!tuned_) tune();
  if (!awake_) gain_.from = gain_.to;

  dsp::Block block;
  const std::span<float> sound = block.first(out.size());
  bool silent = true;
  std::visit(
      [&]<typename Voice>(Voice& voice) {
        if constexpr (!std::is_same_v<Voice, std::monostate>) {
          voice.render(excitation, sound);
          silent = voice.silent();
        }
      },
      voice_);

  const float peak = dsp::peak(sound);
  if (std::isinf(peak)) {
    // A recipe at the edge of its limits has upset the model. The next touch starts it afresh.
    voice_.emplace<std::monostate>();
    awake_ = tuned_ = false;
    return false;
  }
  awake_ = !silent || peak * gain_.to > dsp::kInaudible;
  dsp::add_scaled(sound, gain_, out);
  gain_.from = gain_.to;
  return true;
}

}  // namespace footfall::footsteps
