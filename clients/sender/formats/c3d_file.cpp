#include "sender/formats/c3d_file.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>

#include "protocol/text.h"

namespace footfall::sender {
namespace {

constexpr std::size_t kC3dBlockBytes = 512;
constexpr std::size_t kValuesAPoint = 4;
/// One word gives the step from a parameter to the next.
constexpr std::size_t kLargestParameter = 0xFFFF;

std::size_t c3d_block(unsigned number) { return (number - 1) * kC3dBlockBytes; }

}  // namespace

bool looks_like_c3d(std::string_view bytes) {
  constexpr char kKey = 0x50;
  return bytes.size() >= 2 && bytes[1] == kKey && bytes[0] > 1 && bytes[0] < ' ' &&
         bytes.find('\0') < kC3dBlockBytes;
}

C3dFile::C3dFile(std::string_view bytes, std::string file) : bytes_(bytes), file_(std::move(file)) {
  const std::size_t parameters = c3d_block(byte_at(0));
  const unsigned processor = byte_at(parameters + 3);
  if (processor < 84 || processor > 86) throw error("is a C3D file of an unknown processor");
  processor_ = static_cast<Processor>(processor);
  read_parameters(parameters + 4);

  points_ = word_at(2);
  analog_values_ = word_at(4);
  point_scale_ = float_at(12);
  data_offset_ = c3d_block(word_at(16));
  samples_a_frame_ = word_at(18);
  point_rate_hz_ = float_at(20);
  const std::size_t frame_bytes =
      (kValuesAPoint * points_ + analog_values_) * (point_scale_ < 0.0 ? 4 : 2);
  if (frame_bytes == 0 || data_offset_ >= bytes.size()) throw error("is a C3D file with no frames");
  if (!(point_rate_hz_ >= 1.0 && point_rate_hz_ <= 1e5)) {
    throw error("is a C3D file whose rate is not from 1 to 100000 frames a second");
  }
  // The header's count stops at 65535.
  constexpr unsigned kLastCountable = 0xFFFF;
  const std::size_t stored = (bytes.size() - data_offset_) / frame_bytes;
  frames_ = word_at(8) == kLastCountable ? stored : word_at(8) - word_at(6) + 1;
  if (frames_ == 0) throw error("is a C3D file with no frames");
  if (frames_ > stored) throw error("is a C3D file that has been cut short");
}

std::string_view C3dFile::span_at(std::size_t offset, std::size_t size) const {
  if (offset > bytes_.size() || size > bytes_.size() - offset) {
    throw error("is a C3D file that has been cut short");
  }
  return bytes_.substr(offset, size);
}

unsigned C3dFile::byte_at(std::size_t offset) const {
  return static_cast<unsigned char>(span_at(offset, 1)[0]);
}

unsigned C3dFile::word_at(std::size_t offset) const {
  const std::size_t high = processor_ == Processor::kMips ? 0 : 1;
  return byte_at(offset + high) << 8U | byte_at(offset + 1 - high);
}

double C3dFile::float_at(std::size_t offset) const {
  // A DEC float is an IEEE one with its words swapped and its exponent greater by two.
  const std::size_t high = processor_ == Processor::kIntel ? 2 : 0;
  const auto value =
      std::bit_cast<float>(word_at(offset + high) << 16U | word_at(offset + 2 - high));
  return processor_ == Processor::kDec ? value / 4.0 : value;
}

void C3dFile::read_parameters(std::size_t offset) {
  std::map<int, std::string> groups;
  std::vector<std::tuple<int, std::string, Parameter>> members;
  for (std::size_t step = 1; step != 0; offset += step) {
    const std::size_t letters = std::abs(static_cast<std::int8_t>(byte_at(offset)));
    const auto group = static_cast<std::int8_t>(byte_at(offset + 1));
    if (letters == 0) break;
    const std::string name = protocol::canonical_name(span_at(offset + 2, letters));
    offset += 2 + letters;
    step = word_at(offset);
    if (group < 0) {
      groups[-group] = name;
      continue;
    }
    const std::size_t dimensions = byte_at(offset + 3);
    Parameter parameter{.type = static_cast<std::int8_t>(byte_at(offset + 2)),
                        .offset = offset + 4 + dimensions};
    for (std::size_t index = 0; index < dimensions; ++index) {
      parameter.count = std::min(parameter.count * byte_at(offset + 4 + index), kLargestParameter);
      if (index == 0) parameter.first_dimension = parameter.count;
    }
    members.emplace_back(group, name, parameter);
  }
  for (const auto& [group, name, parameter] : members) {
    parameters_[groups[group] + ':' + name] = parameter;
  }
}

std::vector<std::string> C3dFile::texts(const std::string& name) const {
  const auto found = parameters_.find(protocol::canonical_name(name));
  if (found == parameters_.end() || found->second.type != -1) return {};
  const Parameter& parameter = found->second;
  std::vector<std::string> texts;
  for (std::size_t at = 0; at < parameter.count; at += parameter.first_dimension) {
    texts.emplace_back(
        protocol::trimmed(span_at(parameter.offset + at, parameter.first_dimension)));
  }
  return texts;
}

Series C3dFile::numbers(const std::string& name) const {
  const auto found = parameters_.find(protocol::canonical_name(name));
  if (found == parameters_.end() || found->second.type < 1) return {};
  const Parameter& parameter = found->second;
  Series values;
  for (std::size_t index = 0; index < parameter.count; ++index) {
    const std::size_t at = parameter.offset + index * parameter.type;
    values.push_back(parameter.type == 4   ? float_at(at)
                     : parameter.type == 2 ? static_cast<std::int16_t>(word_at(at))
                                           : static_cast<double>(byte_at(at)));
  }
  return values;
}

double C3dFile::sample(std::size_t frame, std::size_t index, bool is_signed) const {
  const std::size_t place = frame * (kValuesAPoint * points_ + analog_values_) + index;
  if (point_scale_ < 0.0) return float_at(data_offset_ + 4 * place);
  const unsigned word = word_at(data_offset_ + 2 * place);
  return is_signed ? static_cast<std::int16_t>(word) : static_cast<double>(word);
}

std::vector<Series> C3dFile::point(std::size_t index) const {
  const double unit = point_scale_ < 0.0 ? 1.0 : point_scale_;
  std::vector<Series> axes(3, Series(frames_, std::nan("")));
  for (std::size_t frame = 0; frame < frames_; ++frame) {
    const bool seen = sample(frame, kValuesAPoint * index + 3) >= 0.0;
    for (std::size_t axis = 0; seen && axis < 3; ++axis) {
      axes[axis][frame] = unit * sample(frame, kValuesAPoint * index + axis);
    }
  }
  return axes;
}

Series C3dFile::analog(std::size_t channel) const {
  const std::size_t channels = analog_channels();
  if (channel >= channels) throw error("has a force plate on a channel that was not recorded");
  const auto entry = [&](const char* name, std::size_t index, double otherwise) {
    const Series values = numbers(name);
    return index < values.size() ? values[index] : otherwise;
  };
  const bool is_signed = texts("ANALOG:FORMAT") != std::vector<std::string>{"UNSIGNED"};
  double zero = entry("ANALOG:OFFSET", channel, 0.0);
  if (!is_signed && zero < 0.0) zero += 0x10000;
  const double gain = entry("ANALOG:SCALE", channel, 1.0) * entry("ANALOG:GEN_SCALE", 0, 1.0);

  Series values;
  for (std::size_t frame = 0; frame < frames_; ++frame) {
    for (std::size_t within = 0; within < samples_a_frame_; ++within) {
      const std::size_t index = kValuesAPoint * points_ + within * channels + channel;
      values.push_back(gain * (sample(frame, index, is_signed) - zero));
    }
  }
  return values;
}

}  // namespace footfall::sender
