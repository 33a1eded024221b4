#include "io/devices/device_choice.h"

#include <gtest/gtest.h>

#include "protocol/input_error.h"

namespace footfall::io {
namespace {

TEST(DeviceChoice, PrefersRealChannelsToADesktopsOrAScreens) {
  const std::vector<Device> devices{{"HDA: HDMI 0 (hw:0,3)", "ALSA", 8},
                                    {"default", "ALSA", 32, 32, 44100, true},
                                    {"Scarlett 18i20 (hw:1,0)", "ALSA", 20, 18},
                                    {"ardour", "JACK", 16}};
  const std::vector<Device> for_eight = likely_devices(devices, 8);
  ASSERT_EQ(for_eight.size(), 2);
  EXPECT_EQ(for_eight[0].outputs, 20);
  EXPECT_EQ(for_eight[1].outputs, 2);
  EXPECT_EQ(likely_devices(devices, 2)[0].name, "default");
  EXPECT_EQ(named_device(devices, "scarlett").outputs, 20);
}

TEST(DeviceChoice, FindsACardAgainUnderAnotherNumberAndTakesNoOther) {
  const Device card{"Scarlett 18i20 (hw:1,0)", "ALSA", 20};
  const Device other{"HDA: Analog (hw:1,0)", "ALSA", 2};
  const Device moved{"Scarlett 18i20 (hw:2,0)", "ALSA", 20};
  EXPECT_EQ(same_device({other, moved}, card).name, moved.name);
  EXPECT_EQ(same_device({moved, card}, card).name, card.name);
  EXPECT_THROW(static_cast<void>(same_device({other}, card)), InputError);
}

}  // namespace
}  // namespace footfall::io
