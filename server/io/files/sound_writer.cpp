#include "io/files/sound_writer.h"

#include <sndfile.h>

#include "protocol/input_error.h"

namespace footfall::io {

SoundWriter::SoundWriter(const std::filesystem::path& file, int channels, int sample_rate_hz,
                         const std::string& layout)
    : name_(file), file_(nullptr, sf_close) {
  SF_INFO info{.samplerate = sample_rate_hz,
               .channels = channels,
               .format = SF_FORMAT_RF64 | SF_FORMAT_FLOAT};
  file_.reset(sf_open(file.c_str(), SFM_WRITE, &info));
  if (!file_) throw InputError(name_, 0, std::string("cannot be written: ") + sf_strerror(nullptr));
  sf_command(file_.get(), SFC_RF64_AUTO_DOWNGRADE, nullptr, SF_TRUE);
  sf_command(file_.get(), SFC_SET_UPDATE_HEADER_AUTO, nullptr, SF_TRUE);
  sf_set_string(file_.get(), SF_STR_COMMENT, ("Footfall layout: " + layout).c_str());
}

void SoundWriter::write(std::span<const float> interleaved) {
  if (sf_write_float(file_.get(), interleaved.data(), std::ssize(interleaved)) !=
      std::ssize(interleaved)) {
    throw InputError(name_, 0, std::string("cannot be written: ") + sf_strerror(file_.get()));
  }
}

}  // namespace footfall::io
