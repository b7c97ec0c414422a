#pragma once

#include "app/pipeline/recorder.h"
#include "protocols/devices/address.h"
#include "protocols/devices/kinds.h"
#include "tests/app/workspace/measured.h"

namespace lidarscope::testing {

/// A device with its recorder.
struct Live : Measured
{
    explicit Live(const QString &address) : adapter(parseSource(address).and_then(openDevice).value())
    {
        recorder = std::make_unique<Recorder>(*adapter, findKind(adapter->source().kind).value(),
                                              [](const RecordingState &) {});
        follow(*adapter);
    }

    /// Until that many more measurements have come.
    bool run(qsizetype count)
    {
        if (packets.isEmpty())
            adapter->start();
        count += digests.size();
        return eventually([&] { return digests.size() >= count; });
    }

    /// Returns once all has been written.
    void stop()
    {
        QVERIFY(outcomeOf([&](Completion done) { adapter->stop(std::move(done)); }));
        recorder.reset();
    }

    std::unique_ptr<Adapter> adapter;
    std::unique_ptr<Recorder> recorder;
};

} // namespace lidarscope::testing
