#include "analysis/recording.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "protocol/input_error.h"
#include "soundscape/resampler.h"
#include "soundscape/sound_file.h"

namespace footfall::analysis {
namespace {

constexpr std::size_t kReadFrames = 1 << 14;

/// The start of a file, as far as is needed to choose a channel by.
struct Opening {
  std::int64_t silent_frames = 0;  ///< Before `frames`. They are counted, not kept.
  Series frames;
  std::size_t loudest_channel = 0;
};

/// Asked of the header, and again while reading, since a header may not know.
void refuse_if_too_long(std::int64_t frames, int rate_hz, const std::filesystem::path& file) {
  if (frames <= std::int64_t{kLongestRecordingS} * rate_hz) return;
  throw InputError(file, 0, fmt::format("is longer than the limit of {} s", kLongestRecordingS));
}

Opening read_opening(soundscape::SoundFile& sound, const std::filesystem::path& file) {
  constexpr std::size_t kEnoughSamples = 1 << 23;
  std::vector<double> energies(sound.channels());
  Opening opening;
  Series& frames = opening.frames;
  frames.reserve(
      (std::min<std::size_t>(sound.frames(), kEnoughSamples / energies.size()) + kReadFrames) *
      energies.size());
  const auto loudest = [&] { return std::max_element(energies.begin(), energies.end()); };
  while (frames.size() < kEnoughSamples) {
    std::size_t index = frames.size();
    const std::size_t count = sound.read(kReadFrames, frames);
    if (count == 0) break;
    while (index < frames.size()) {
      for (double& energy : energies) energy += square(frames[index++]);
    }
    if (*loudest() > 0.0) continue;
    frames.clear();
    refuse_if_too_long(opening.silent_frames += count, sound.sample_rate_hz(), file);
  }
  opening.loudest_channel = loudest() - energies.begin();
  return opening;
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
  if (sound.frames() != std::numeric_limits<std::int64_t>::max()) {
    refuse_if_too_long(sound.frames(), sound.sample_rate_hz(), file);
  }
  const int rate_hz = std::clamp(sound.sample_rate_hz(), 8000, 48000);
  soundscape::Resampler resampler(sound.sample_rate_hz(), rate_hz, 1);
  auto [frames_read, frames, channel] = read_opening(sound, file);
  Series samples(std::llround(static_cast<double>(frames_read) * rate_hz / sound.sample_rate_hz()));
  do {
    const std::size_t count = frames.size() / sound.channels();
    refuse_if_too_long(frames_read += count, sound.sample_rate_hz(), file);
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
