#include "protocols/files/captures/recording_file.h"
#include "tests/support/expectations.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"

#include <QDir>

#include <csignal>
#include <sys/resource.h>

namespace lidarscope::testing {

class FullDiskTest : public QObject
{
    Q_OBJECT

    /// A limit on the size of files stands for a disk with that much room.
    static Status saveWithRoomFor(rlim_t bytes, const QString &path, const PacketLog &history)
    {
        rlimit before{};
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit limited{bytes, before.rlim_max};
        if (std::signal(SIGXFSZ, SIG_IGN) == SIG_ERR || setrlimit(RLIMIT_FSIZE, &limited) != 0)
            qFatal("The size of files cannot be limited");
        Status status = recording::saveRecording(path, {.kind = u"slambox"_s, .channels = {{u"Data"_s}}},
                                                 {std::make_shared<PacketLog>(history)});
        setrlimit(RLIMIT_FSIZE, &before);
        return status;
    }

private slots:
    void savingFailsAndKeepsTheEarlierFile_data()
    {
        QTest::addColumn<int>("packets");
        QTest::newRow("when the file's buffer is flushed") << 2;
        QTest::newRow("in the only write") << 200;
        QTest::newRow("in the first of several writes") << 3000;
    }

    void savingFailsAndKeepsTheEarlierFile()
    {
        const QFETCH(int, packets);
        PacketLog history;
        for (int count = 0; count < packets; ++count)
            history.append({.bytes = QByteArray(1000, 'a')});
        const ScratchFolder folder;
        const QString path = folder.save(u"history.pcapng"_s, "earlier");
        EXPECT_MENTION(problem(saveWithRoomFor(1000, path, history)), u"cannot be written");
        QCOMPARE(contentsOf(path), "earlier");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{u"history.pcapng"_s});

        QCOMPARE(problem(saveWithRoomFor(4 << 20, path, history)), QString());
        QVERIFY(contentsOf(path).count('a') >= qsizetype{1000} * packets);
    }
};

LIDARSCOPE_TEST(FullDiskTest)

} // namespace lidarscope::testing

#include "full_disk_posix_test.moc"
