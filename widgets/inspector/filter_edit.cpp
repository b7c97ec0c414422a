#include "widgets/inspector/filter_edit.h"

#include "widgets/style/theme.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QPainter>
#include <QStringListModel>

namespace lidarscope {

FilterEdit::FilterEdit(const Vocabulary &vocabulary, const QString &name)
    : m_vocabulary(&vocabulary), m_words(new QStringListModel(this)), m_completer(new QCompleter(m_words, this))
{
    setAccessibleName(name);
    setClearButtonEnabled(true);
    m_completer->setWidget(this);
    connect(m_completer, qOverload<const QString &>(&QCompleter::activated), this, &FilterEdit::takeCompletion);
    connect(this, &QLineEdit::textChanged, this, [this] { m_parsed = Filter::parse(text()); });
}

void FilterEdit::keyPressEvent(QKeyEvent *event)
{
    QAbstractItemView *popup = m_completer->popup();
    const bool enters = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (popup->isVisible() && (enters || event->key() == Qt::Key_Tab) && popup->currentIndex().isValid()) {
        event->ignore();
        return;
    }
    const QString before = text();
    const bool asks = event->key() == Qt::Key_Down;
    QLineEdit::keyPressEvent(event);
    if (asks || (text() != before && !text().isEmpty()))
        offerCompletions();
    else if (enters || text().isEmpty())
        popup->hide();
    // Enter must not also press the default button of a dialog.
    if (enters)
        event->accept();
}

void FilterEdit::offerCompletions()
{
    const QString typed = text().first(cursorPosition());
    const auto [start, words] = m_vocabulary->complete(typed);
    m_words->setStringList(words);
    if (words.isEmpty() || words == QStringList{typed.sliced(start)})
        m_completer->popup()->hide();
    else
        m_completer->complete();
}

void FilterEdit::takeCompletion(const QString &word)
{
    const int cursor = cursorPosition();
    const auto start = static_cast<int>(m_vocabulary->complete(text().first(cursor)).start);
    setSelection(start, cursor - start);
    insert(word);
}

void FilterEdit::paintEvent(QPaintEvent *event)
{
    QLineEdit::paintEvent(event);
    if (m_parsed)
        return;
    const auto widthTo = [this](qsizetype position) {
        return fontMetrics().horizontalAdvance(text().left(position));
    };
    // The cursor is the one place whose position is told, however the text is scrolled.
    const int origin = cursorRect().center().x() - widthTo(cursorPosition());
    const FilterError &error = m_parsed.error();
    const int left = widthTo(error.position);
    const int width = std::max(widthTo(error.position + error.length) - left, fontMetrics().averageCharWidth());
    QPainter(this).fillRect(origin + left, cursorRect().bottom() - 1, width, 2, coloursOf(palette()).failure);
}

} // namespace lidarscope
