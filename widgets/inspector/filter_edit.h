#pragma once

#include "protocols/wire/filter/filter.h"
#include "protocols/wire/filter/vocabulary.h"

#include <QLineEdit>

class QCompleter;
class QStringListModel;

namespace lidarscope {

/// A line for the filter language. It completes names, and underlines what it cannot read.
class FilterEdit : public QLineEdit
{
    Q_OBJECT

public:
    /// The vocabulary must outlive it.
    FilterEdit(const Vocabulary &vocabulary, const QString &name);

    const tl::expected<Filter, FilterError> &parsed() const { return m_parsed; }

protected:
    void paintEvent(QPaintEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void offerCompletions();
    void takeCompletion(const QString &word);

    const Vocabulary *m_vocabulary;
    QStringListModel *m_words;
    QCompleter *m_completer;
    tl::expected<Filter, FilterError> m_parsed;
};

} // namespace lidarscope
