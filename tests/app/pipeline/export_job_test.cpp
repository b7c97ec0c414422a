#include "app/pipeline/export/export_job.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/waiting.h"

#include <QDir>

namespace lidarscope::testing {

class ExportJobTest : public QObject
{
    Q_OBJECT

private slots:
    void aCancelledExportLeavesNoFile()
    {
        const ScratchFolder folder;
        const QByteArray rows = QByteArray("500000.001 5000000.002 3.5\n").repeated(3'000'000);
        ExportJob job(Source{.kind = u"cloud"_s, .location = folder.save(u"large.xyz"_s, rows)},
                      {folder.path(u"out.csv"_s)});
        std::optional<Result<Outcome>> outcome;
        connect(&job, &ExportJob::progressed, this, [&](int percent) {
            if (percent > 0)
                job.cancel();
        });
        connect(&job, &ExportJob::finished, this, [&] { outcome = job.result(); });
        QVERIFY(eventually([&] { return outcome.has_value(); }));
        QCOMPARE(problem(*outcome), QString());
        QVERIFY((*outcome)->message.contains(u"cancelled"));
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{u"large.xyz"_s});
    }
};

LIDARSCOPE_TEST(ExportJobTest)

} // namespace lidarscope::testing

#include "export_job_test.moc"
