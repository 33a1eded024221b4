#include "soundscape/sound_file.h"

#include <fmt/core.h>
#include <sndfile.h>

#include <algorithm>
#include <cmath>

#include "protocol/input_error.h"
#include "soundscape/resampler.h"

namespace footfall::soundscape {

SoundFile::SoundFile(const std::filesystem::path& path) : file_(nullptr, sf_close) {
  if (!is_regular_file(path)) {
    throw InputError(path, 0, exists(path) ? "is not a plain file" : "there is no such file");
  }
  SF_INFO info{};
  file_.reset(sf_open(path.c_str(), SFM_READ, &info));
  if (!file_) {
    throw InputError(path, 0, fmt::format("is not a sound file: {}", sf_strerror(nullptr)));
  }
  if (info.frames == 0) throw InputError(path, 0, "holds no sound");
  channels_ = info.channels;
  sample_rate_hz_ = info.samplerate;
  frames_ = info.frames;
}

std::size_t SoundFile::read(std::size_t frames, std::vector<float>& out) {
  constexpr float kLoudest = 1e6F;
  const std::size_t before = out.size();
  out.resize(before + frames * channels_);
  const std::size_t got =
      std::max<sf_count_t>(sf_readf_float(file_.get(), out.data() + before, frames), 0);
  out.resize(before + got * channels_);
  std::replace_if(
      out.begin() + before, out.end(), [](float sample) { return !(std::abs(sample) < kLoudest); },
      0.0F);
  return got;
}

void SoundFile::rewind() { sf_seek(file_.get(), 0, SEEK_SET); }

std::vector<std::vector<float>> read_channels(const std::filesystem::path& path,
                                              float sample_rate_hz, float longest_s) {
  SoundFile file(path);
  if (file.frames() > longest_s * file.sample_rate_hz()) {
    throw InputError(path, 0, fmt::format("is longer than the limit of {} s", longest_s));
  }
  std::vector<float> samples;
  if (file.read(file.frames(), samples) == 0) throw InputError(path, 0, "holds no sound");
  Resampler resampler(file.sample_rate_hz(), sample_rate_hz, file.channels());
  std::vector<float> resampled;
  resampler.process(samples, resampled);
  resampler.finish(resampled);

  std::vector<std::vector<float>> channels(file.channels());
  for (std::size_t index = 0; index < resampled.size(); ++index) {
    channels[index % channels.size()].push_back(resampled[index]);
  }
  return channels;
}

}  // namespace footfall::soundscape
