// Sends the heel and toe sensors of a pair of shoes to Footfall. It needs no library.
//
// Wire each force-sensing resistor from the supply to its pin, with 10 kΩ from that pin to ground.
// Nothing needs calibrating: the daemon learns each sensor's baseline and range.
//
// Over USB, on any board:  footfall send --serial /dev/ttyACM0
// Over Wi-Fi, on an ESP32: fill in the four lines below, and run footfall serve --listen 0.0.0.0

// #define WIFI_NAME "lab"
// #define WIFI_PASSWORD ""
// #define DAEMON_HOST "192.168.1.10"
// #define DAEMON_PORT 9000

#ifdef WIFI_NAME
#include <WiFi.h>
#include <WiFiUdp.h>
#endif

struct Sensor {
  uint8_t pin;
  const char* address;
};

#ifdef ESP32
// These are on ADC1. ADC2 cannot be read while Wi-Fi is on.
#define SENSOR_PIN(esp32, other) esp32
#else
#define SENSOR_PIN(esp32, other) other
#endif

// Over Wi-Fi, each shoe may have a board of its own: keep only its two lines.
const Sensor kSensors[] = {
    {SENSOR_PIN(32, A0), "/walker/1/left/heel"},
    {SENSOR_PIN(33, A1), "/walker/1/left/toe"},
    {SENSOR_PIN(34, A2), "/walker/1/right/heel"},
    {SENSOR_PIN(35, A3), "/walker/1/right/toe"},
};

const unsigned long kPeriodUs = 5000;
unsigned long sampled_us = 0;

#ifdef WIFI_NAME

WiFiUDP udp;

size_t padded_size(const char* text) { return (strlen(text) / 4 + 1) * 4; }

void write_text(const char* text) {
  const size_t letters = strlen(text);
  for (size_t at = 0; at < padded_size(text); ++at) udp.write(at < letters ? text[at] : 0);
}

void write_int(uint32_t value) {
  for (int shift = 24; shift >= 0; shift -= 8) udp.write(value >> shift & 0xFF);
}

void open_link() {
  WiFi.begin(WIFI_NAME, WIFI_PASSWORD);
  // A dozing radio holds packets back for up to a tenth of a second.
  WiFi.setSleep(false);
}

// One OSC bundle.
void send_sensors() {
  if (WiFi.status() != WL_CONNECTED || !udp.beginPacket(DAEMON_HOST, DAEMON_PORT)) return;
  write_text("#bundle");
  write_int(0);
  write_int(1);
  for (const Sensor& sensor : kSensors) {
    write_int(padded_size(sensor.address) + 8);
    write_text(sensor.address);
    write_text(",i");
    write_int(analogRead(sensor.pin));
  }
  udp.endPacket();
}

#else

void open_link() { Serial.begin(115200); }

// One line of four numbers, which the Serial Plotter can also draw.
void send_sensors() {
  for (const Sensor& sensor : kSensors) {
    Serial.print(analogRead(sensor.pin));
    Serial.print(' ');
  }
  Serial.println();
}

#endif

void setup() { open_link(); }

void loop() {
  const unsigned long late_us = micros() - sampled_us;
  if (late_us < kPeriodUs) return;
  // After a stall, the samples that were missed are not made up.
  sampled_us += late_us - late_us % kPeriodUs;
  send_sensors();
}
