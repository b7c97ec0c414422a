#pragma once

#include "protocols/model/event.h"
#include "protocols/model/measurements.h"
#include "protocols/model/source_state.h"

#include <QObject>

#include <atomic>

namespace lidarscope {

/// What a Pipeline delivers to, on the pipeline's thread. It may block there.
class Sink : public QObject
{
public:
    /// What is not asked for is not queued.
    struct Inputs
    {
        bool packets = false;
        bool measurements = false;
        /// States and events.
        bool status = false;
    };

    explicit Sink(Inputs inputs) : m_inputs(inputs) {}

    Inputs inputs() const { return m_inputs; }
    /// Whether it can take no more. Any thread may ask.
    bool hasFailed() const { return m_hasFailed; }

    /// What follows is from this moment of the source's clock.
    virtual void setClock(Instant, Timestamp) {}
    virtual void addPacket(const Packet &) {}
    virtual void addScan(const ScanPtr &) {}
    /// It has been placed.
    virtual void addCloud(const CloudPtr &) {}
    virtual void addImage(const ImagePtr &) {}
    virtual void addPose(const Pose &) {}
    virtual void addEvent(const Event &) {}
    virtual void setState(const SourceState &) {}
    /// So many items were dropped here, because the sink did not keep up with a live device.
    virtual void addGap(quint64) {}
    /// Nothing more has been handed over for now.
    virtual void flush() {}

protected:
    void setFailed() { m_hasFailed = true; }

private:
    Inputs m_inputs;
    std::atomic<bool> m_hasFailed = false;
};

} // namespace lidarscope
