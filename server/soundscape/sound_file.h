#pragma once

#include <filesystem>
#include <memory>
#include <span>
#include <vector>

struct sf_private_tag;

namespace footfall::soundscape {

/// Any file that libsndfile reads. Not for the audio thread.
class SoundFile {
 public:
  /// Throws InputError.
  explicit SoundFile(const std::filesystem::path& path);

  [[nodiscard]] int channels() const { return channels_; }
  [[nodiscard]] int sample_rate_hz() const { return sample_rate_hz_; }
  /// As the header says; a compressed file may turn out a little shorter.
  [[nodiscard]] std::int64_t frames() const { return frames_; }

  /// Appends up to `frames` interleaved frames, all finite. Returns how many there were.
  std::size_t read(std::size_t frames, std::vector<float>& out);
  void rewind();

 private:
  std::unique_ptr<sf_private_tag, int (*)(sf_private_tag*)> file_;
  int channels_ = 0;
  int sample_rate_hz_ = 0;
  std::int64_t frames_ = 0;
};

/// A whole file at `sample_rate_hz`, a channel at a time. Throws InputError if it is longer than
/// `longest_s`, or empty.
[[nodiscard]] std::vector<std::vector<float>> read_channels(const std::filesystem::path& path,
                                                            float sample_rate_hz, float longest_s);

}  // namespace footfall::soundscape
