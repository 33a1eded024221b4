#include "analysis/recording.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "protocol/input_error.h"
#include "soundscape/resampler.h"
#include "soundscape/sound_file.h"

namespace footfall::analysis {
namespace {

constexpr std::size_t kReadFrames = 1 << 14;

/// Appends the file's next frames to `opening`, until they are enough to choose a channel by.
std::size_t loudest_channel(soundscape::SoundFile& file, Series& opening) {
  constexpr std::size_t kEnoughSamples = 1 << 23;
  std::vector<double> energies(file.channels());
  opening.reserve(std::min<std::size_t>(file.frames(), kEnoughSamples / energies.size()) *
                      energies.size() +
                  kReadFrames * energies.size());
  const auto loudest = [&] { return std::max_element(energies.begin(), energies.end()); };
  while (opening.size() < kEnoughSamples || *loudest() == 0.0) {
    std::size_t index = opening.size();
    if (file.read(kReadFrames, opening) == 0) break;
    while (index < opening.size()) {
      for (double& energy : energies) energy += square(opening[index++]);
    }
  }
  return loudest() - energies.begin();
}

}  // namespace

Recording::Recording(std::string name, Series samples, float rate_hz)
    : name_(std::move(name)), samples_(std::move(samples)), rate_hz_(rate_hz) {
  constexpr float kSilence = 1e-7F;  // Under the last bit of 24.
  const double sum = std::reduce(samples_.begin(), samples_.end(), 0.0);
  const auto offset = static_cast<float>(sum / std::max<std::size_t>(samples_.size(), 1));
  float peak = 0.0F;
  for (const float sample : samples_) peak = std::max(peak, std::abs(sample - offset));
  if (peak < kSilence) throw InputError(name_, 0, "is silent");
  for (float& sample : samples_) sample = (sample - offset) / peak;
}

Recording Recording::read(const std::filesystem::path& file) {
  soundscape::SoundFile sound(file);
  const int rate_hz = std::clamp(sound.sample_rate_hz(), 8000, 48000);
  soundscape::Resampler resampler(sound.sample_rate_hz(), rate_hz, 1);
  Series frames;
  const std::size_t channel = loudest_channel(sound, frames);
  Series samples;
  do {
    const std::size_t count = frames.size() / sound.channels();
    for (std::size_t frame = 0; frame < count; ++frame) {
      frames[frame] = frames[frame * sound.channels() + channel];
    }
    resampler.process(std::span(frames).first(count), samples);
    frames.clear();
  } while (sound.read(kReadFrames, frames) > 0);
  resampler.finish(samples);
  return {file.string(), std::move(samples), static_cast<float>(rate_hz)};
}

std::size_t Recording::frames_in(double seconds) const {
  return std::max(std::llround(seconds * rate_hz_), 1LL);
}

View Recording::between(double from_s, double to_s) const {
  const auto frame_at = [this](double time_s) {
    return std::clamp<long long>(std::llround(time_s * rate_hz_), 0, std::ssize(samples_));
  };
  return samples().subspan(frame_at(from_s), std::max(frame_at(to_s) - frame_at(from_s), 0LL));
}

}  // namespace footfall::analysis
