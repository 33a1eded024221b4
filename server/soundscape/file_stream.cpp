#include "soundscape/file_stream.h"

#include <numeric>

namespace footfall::soundscape {
namespace {

int playable_channels(int channels) {
  constexpr std::array kPlayable{2, 4, 9, 16, 25, 36};
  return std::count(kPlayable.begin(), kPlayable.end(), channels) > 0 ? channels : 1;
}

std::vector<float> mixed_down(const std::vector<float>& frames, int channels) {
  std::vector<float> mono;
  for (auto frame = frames.begin(); frame != frames.end(); frame += channels) {
    mono.push_back(std::accumulate(frame, frame + channels, 0.0F) / channels);
  }
  return mono;
}

}  // namespace

FileStream::FileStream(const std::filesystem::path& path, dsp::Timing timing)
    : loop_(SoundFile(path)),
      resampler_(loop_.file().sample_rate_hz(), timing.sample_rate_hz,
                 playable_channels(loop_.file().channels())),
      channels_(playable_channels(loop_.file().channels())),
      block_frames_(timing.block_frames),
      ring_(2 * static_cast<std::size_t>(timing.sample_rate_hz) * channels_),
      interleaved_(block_frames_ * channels_) {
  refill();
}

void FileStream::refill() {
  while (ring_.room() > 0) {
    if (ready_.empty()) {
      const std::vector<float> stretch = loop_.next();
      if (stretch.empty()) return;
      const int channels = loop_.file().channels();
      resampler_.process(channels == channels_ ? stretch : mixed_down(stretch, channels), ready_);
    }
    const std::size_t count = std::min(ready_.size(), ring_.room());
    ring_.write(std::span(ready_).first(count));
    ready_.erase(ready_.begin(), ready_.begin() + count);
    if (!ready_.empty()) return;
  }
}

bool FileStream::read(std::span<dsp::Block> out) noexcept {
  if (!ring_.read(interleaved_)) {
    starved_ = true;
    return false;
  }
  for (int channel = 0; channel < channels_; ++channel) {
    for (int frame = 0; frame < block_frames_; ++frame) {
      out[channel].samples[frame] = interleaved_[frame * channels_ + channel];
    }
  }
  return true;
}

}  // namespace footfall::soundscape
