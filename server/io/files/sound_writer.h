#pragma once

#include <filesystem>
#include <memory>
#include <span>

struct sf_private_tag;

namespace footfall::io {

/// A WAV file of 32-bit floats, which becomes RF64 past 4 GiB. Its header is true after every
/// write, and it holds no date, so the same samples give the same bytes.
class SoundWriter {
 public:
  /// `layout` goes in its comment, since its channel mask would say 7.1. Throws InputError.
  SoundWriter(const std::filesystem::path& file, int channels, int sample_rate_hz,
              const std::string& layout);

  /// Whole frames. Throws InputError.
  void write(std::span<const float> interleaved);

 private:
  std::string name_;
  std::unique_ptr<sf_private_tag, int (*)(sf_private_tag*)> file_;
};

}  // namespace footfall::io
