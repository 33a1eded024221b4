#include "footsteps/layer.h"

#include <utility>

#include "dsp/kernels/gain.h"

namespace footfall::footsteps {
namespace {

/// For each octave by which a contact is shorter.
constexpr float kDbByHardness = 3.5F;
/// With no heel before it, the forefoot does much of the heel's work.
constexpr float kHeelShareOfToeFirst = 0.6F;

}  // namespace

void Layer::begin(dsp::Timing timing, dsp::Seed seed, Instrument& instrument) noexcept {
  instrument.begin(timing, seed);
  block_s_ = timing.block_s();
  heel_ = toe_ = {};
  on_toe_ = awake_ = false;
}

void Layer::set(const LayerRecipe& recipe, const Setting& setting,
                Instrument& instrument) noexcept {
  instrument.set(recipe, setting);
  drive_ = recipe.drive;
  dsp::Random random(instrument.seed().child("presence"));
  plays_ = random.chance(recipe.chance);
  delay_s_ = random.uniform(recipe.drive.delay_s);
  gain_.to = dsp::gain_from_db(setting.gain_db + random.uniform(recipe.gain_db) +
                               kDbByHardness * recipe.shoe * setting.heel.hardness_oct());
  play_ = nullptr;
}

float Layer::Waiting::pass(float kick, float delay_s, float block_s) noexcept {
  if (kick > 0.0F) *this = {kick, delay_s};
  if (!due()) return 0.0F;
  left_s -= block_s;
  return left_s < 0.0F ? std::exchange(size, 0.0F) : 0.0F;
}

inline Excitation Layer::weigh(const Push& push) noexcept {
  const float toe = push.toe_first ? drive_.toe + kHeelShareOfToeFirst * drive_.heel : drive_.toe;
  return {
      .heel = heel_.pass(push.heel * drive_.heel + push.crack * drive_.crack, delay_s_, block_s_),
      .toe = toe_.pass(push.toe * toe, delay_s_, block_s_),
      .flow = push.load * drive_.load + push.lift * drive_.lift,
      .slide = push.slide_m_per_s * drive_.slide * std::sqrt(push.force),
      .force = push.force,
      .surge = push.surge};
}

bool Layer::render(const Push& push, Instrument& instrument, std::span<float> out) noexcept {
  if (!plays_ && !awake_) return false;
  const Excitation excitation = weigh(push);
  if (!awake_ && !excitation.any()) return false;
  if (excitation.toe > 0.0F && !on_toe_) {
    on_toe_ = true;
    if (instrument.differs_on_toe()) play_ = nullptr;
  }
  if (play_ == nullptr) play_ = instrument.tune(on_toe_);
  if (!awake_) gain_.from = gain_.to;

  alignas(dsp::Block) std::array<float, dsp::kMaxBlockFrames> samples;
  const std::span<float> sound = std::span(samples).first(out.size());
  const bool has_more = play_(instrument, excitation, sound);
  const float peak = dsp::peak(sound);
  if (std::isinf(peak)) {
    // A recipe at the edge of its limits has upset the model. The next touch starts it afresh.
    instrument.drop_voice();
    play_ = nullptr;
    awake_ = false;
    return false;
  }
  awake_ = has_more || peak * gain_.to > dsp::kInaudible;
  dsp::add_scaled(sound, gain_, out);
  gain_.from = gain_.to;
  return true;
}

}  // namespace footfall::footsteps
