#pragma once

#include <cmath>
#include <cstdint>
#include <string>

/// As much of an Arduino as the sketch uses, with shoes that take a step every 0.3 s.
namespace board {

enum Pin : std::uint8_t { A0, A1, A2, A3 };

inline unsigned long now_us = 0;
inline unsigned long micros() { return now_us; }

inline int analogRead(std::uint8_t pin) {
  const double start_s = 0.3 + (pin >= A2 ? 0.3 : 0.0) + (pin % 2 == 1 ? 0.1 : 0.0);
  const double since_s = static_cast<double>(now_us) * 1e-6 - start_s;
  const double progress = std::fmod(since_s, 0.6) / 0.2;
  const bool pressed = since_s > 0.0 && since_s < 1.2 && progress < 1.0;
  return 12 + (pressed ? static_cast<int>(900 * std::sin(3.1416 * progress)) : 0);
}

struct Port {
  void begin(long speed) { baud = speed; }
  void print(int number) { text += std::to_string(number); }
  void print(char letter) { text += letter; }
  void println() { text += "\r\n"; }

  long baud = 0;
  std::string text;
};
inline Port Serial;

#include "arduino/footfall_shoes/footfall_shoes.ino"

}  // namespace board
