#include "protocols/base/output_file.h"

#include "protocols/base/files.h"

namespace lidarscope {

OutputFile::OutputFile(const QString &path) : m_file(path)
{
    check(m_file.open(QIODevice::WriteOnly));
}

Status OutputFile::write(const QByteArray &bytes)
{
    // A write that fills the disk falls short with no reason. The next one has it.
    for (qint64 done = 0; m_status && done < bytes.size();) {
        const qint64 written = m_file.write(bytes.constData() + done, bytes.size() - done);
        check(written > 0);
        done += written;
    }
    return m_status;
}

Status OutputFile::overwriteStart(const QByteArray &bytes)
{
    check(m_status && m_file.seek(0));
    return write(bytes);
}

Status OutputFile::commit()
{
    // QSaveFile does not notice when its own last flush fails.
    return check(m_status && m_file.flush() && m_file.commit());
}

Status OutputFile::check(bool succeeded)
{
    if (m_status && !succeeded)
        m_status = failure(writeError(m_file));
    return m_status;
}

} // namespace lidarscope
