#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "protocol/input_error.h"
#include "sender/recording.h"

namespace footfall::sender {

[[nodiscard]] bool looks_like_c3d(std::string_view bytes);

/// The parameters, points and analogue channels of a C3D file (c3d.org), in any of its three
/// processors' number formats, as integers or floats. Everything here throws InputError.
class C3dFile {
 public:
  /// `bytes` must outlive this.
  C3dFile(std::string_view bytes, std::string file);

  /// A parameter such as "POINT:LABELS". Both are empty where there is none.
  [[nodiscard]] std::vector<std::string> texts(const std::string& name) const;
  [[nodiscard]] Series numbers(const std::string& name) const;

  [[nodiscard]] std::size_t points() const { return points_; }
  [[nodiscard]] double point_rate_hz() const { return point_rate_hz_; }
  /// x, y and z in the file's unit; missing where the marker was not seen.
  [[nodiscard]] std::vector<Series> point(std::size_t index) const;

  [[nodiscard]] std::size_t analog_channels() const {
    return samples_a_frame_ > 0 ? analog_values_ / samples_a_frame_ : 0;
  }
  [[nodiscard]] double analog_rate_hz() const { return point_rate_hz_ * samples_a_frame_; }
  /// With its offset and scales applied. Channels count from 0.
  [[nodiscard]] Series analog(std::size_t channel) const;

  [[nodiscard]] InputError error(const std::string& cause) const { return {file_, 0, cause}; }

 private:
  enum class Processor { kIntel = 84, kDec = 85, kMips = 86 };

  struct Parameter {
    int type = 0;  ///< Bytes a number, or -1 for text.
    std::size_t first_dimension = 1;
    std::size_t count = 1;
    std::size_t offset = 0;
  };

  [[nodiscard]] std::string_view span_at(std::size_t offset, std::size_t size) const;
  [[nodiscard]] unsigned byte_at(std::size_t offset) const;
  [[nodiscard]] unsigned word_at(std::size_t offset) const;
  [[nodiscard]] double float_at(std::size_t offset) const;
  [[nodiscard]] double sample(std::size_t frame, std::size_t index, bool is_signed = true) const;
  void read_parameters(std::size_t offset);

  std::string_view bytes_;
  std::string file_;
  Processor processor_ = Processor::kIntel;
  std::map<std::string, Parameter> parameters_;

  std::size_t points_ = 0;
  std::size_t analog_values_ = 0;  ///< In a frame, of all channels.
  std::size_t samples_a_frame_ = 0;
  std::size_t frames_ = 0;
  std::size_t data_offset_ = 0;
  double point_scale_ = 1.0;  ///< Negative in a file of floats.
  double point_rate_hz_ = 0.0;
};

}  // namespace footfall::sender
