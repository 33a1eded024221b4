#include "soundscape/sounds/sound.h"

#include <optional>

#include "dsp/kernels/gain.h"
#include "soundscape/sounds/ensemble.h"

namespace footfall::soundscape {
namespace sounds {
namespace {

/// Only a recipe with absurd gains reaches this, 38 dB above the reference.
constexpr float kLoudestSample = 4.0F;

class Sound final : public Generator {
 public:
  Sound(std::shared_ptr<const Ensemble> ensemble, dsp::Timing timing, dsp::Seed seed)
      : ensemble_(std::move(ensemble)),
        swell_(ensemble_->swell, seed.child("swell")),
        block_s_(timing.block_s()),
        gain_(dsp::gain_from_db(kReferenceDb) * dsp::gain_from_db(ensemble_->gain_db)) {
    for (const Voice::Recipe& recipe : ensemble_->voices) {
      for (int individual = 0; individual < recipe.count; ++individual) {
        voices_.emplace_back(recipe, timing, seed.child(voices_.size()));
      }
    }
    if (ensemble_->echo.gain > 0.0F) {
      echo_.emplace(ensemble_->echo, timing.sample_rate_hz, seed.child("echo"));
    }
  }

  bool render(std::span<float> out) noexcept override {
    if (mix_voices(out)) {
      echo_left_s_ = echo_ ? echo_->tail_s() : 0.0F;
    } else if (echo_left_s_ > 0.0F) {
      echo_left_s_ -= block_s_;
      std::fill(out.begin(), out.end(), 0.0F);
    } else {
      return false;
    }
    if (echo_) echo_->process(out);
    if (dsp::peak(out) > kLoudestSample) {
      for (float& sample : out) sample = std::clamp(sample, -kLoudestSample, kLoudestSample);
    }
    return true;
  }

  void hush(bool hushed) noexcept override {
    for (Voice& voice : voices_) voice.model().hush(hushed);
  }

  void startle() noexcept override {
    for (Voice& voice : voices_) voice.model().startle();
  }

 private:
  bool mix_voices(std::span<float> out) noexcept {
    const Swell::Moment swell = swell_.advance(block_s_);
    const std::span<float> strand = strand_.first(out.size());
    bool sounding = false;
    for (Voice& voice : voices_) {
      if (!voice.render(swell, strand)) continue;
      if (!sounding) std::fill(out.begin(), out.end(), 0.0F);
      dsp::add_scaled(strand, voice.gain() * dsp::Ramp{gain_}, out);
      sounding = true;
    }
    return sounding;
  }

  std::shared_ptr<const Ensemble> ensemble_;
  std::vector<Voice> voices_;
  Swell swell_;
  float block_s_;
  float gain_;
  float echo_left_s_ = 0.0F;
  dsp::Block strand_;
  std::optional<dsp::DiffuseEcho> echo_;
};

}  // namespace
}  // namespace sounds

std::unique_ptr<Generator> make_generator(const SoundRecipe& recipe, dsp::Timing timing,
                                          dsp::Seed seed) {
  return std::make_unique<sounds::Sound>(
      recipe.ensemble ? recipe.ensemble : std::make_shared<sounds::Ensemble>(), timing, seed);
}

}  // namespace footfall::soundscape
