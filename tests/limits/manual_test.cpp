#include <fmt/core.h>
#include <gmock/gmock.h>

#include "analysis/recording.h"
#include "config/layout_reader.h"
#include "control/audience.h"
#include "engine/setup.h"
#include "protocol/check.h"
#include "protocol/packet.h"
#include "protocol/score_stream.h"
#include "protocol/text_file.h"
#include "sender/formats/bvh.h"
#include "sender/input.h"
#include "sender/tables/cells.h"
#include "sender/tables/table.h"
#include "support/files.h"

namespace footfall::test {
namespace {

TEST(LimitsTable, ShowsTheConstants) {
  const std::string manual = contents_of(project_path("docs/protocol.md"));
  for (const std::string& row : {
           fmt::format("WebSocket | {} bytes |", protocol::kMaxPacketBytes),
           fmt::format("bundles | {} deep |", protocol::kMaxBundleDepth),
           fmt::format("An address | {} bytes |", protocol::kMaxAddressBytes),
           fmt::format("in a packet | {},", protocol::kMaxPatternsAPacket),
           fmt::format("channels | {}; {}; {}; {} |", engine::kMaxWalkers, engine::kMaxTiles,
                       engine::kMaxSources, spatial::kMaxChannels),
           fmt::format("Subscribers | {} |", control::Audience::kMaxSubscribers),
           fmt::format("| {} MiB, nested {} deep |", protocol::kMaxTextFileMiB,
                       config::kMaxNesting),
           fmt::format("BVH file | {} MiB and {} days |", sender::kMaxInputMiB,
                       protocol::kLatestCueS / 86400),
           fmt::format("| {} MiB a line", protocol::kMaxScoreLineMiB),
           fmt::format("| {} columns, {} million rows, {} million cells |", sender::kMaxColumns,
                       sender::kMaxTableRows / 1e6, sender::kMaxTableCells / 1e6),
           fmt::format("| {} joints |", sender::kMaxJoints),
           fmt::format("SOFA file | {} MiB |", config::kMaxSofaMiB),
           fmt::format("`analyze` | {} s |", analysis::kLongestRecordingS),
       }) {
    EXPECT_NE(manual.find(row), std::string::npos) << row;
  }
}

}  // namespace
}  // namespace footfall::test
