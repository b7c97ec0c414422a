#pragma once

#include "protocols/files/clouds/cloud_reader.h"
#include "protocols/files/file_source.h"

namespace lidarscope {

class CloudFileSource : public FileSource
{
public:
    explicit CloudFileSource(const Source &source);

    int percentRead() const override { return m_reader ? m_reader->percent() : 0; }

protected:
    Status open() override;
    Result<bool> readPiece() override;
    void refresh() override;

private:
    std::unique_ptr<CloudReader> m_reader;
    quint64 m_points = 0;
};

} // namespace lidarscope
