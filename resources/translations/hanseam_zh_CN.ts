<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
  <context>
    <name>ChangeList</name>
    <message>
      <source>Changed words</source>
      <translation>有变化的词</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>例句</translation>
    </message>
    <message>
      <source>Places</source>
      <translation>处数</translation>
    </message>
  </context>
  <context>
    <name>Choosing</name>
    <message>
      <source>Folder:</source>
      <translation>位置：</translation>
    </message>
    <message>
      <source>Kind of file:</source>
      <translation>文件类型：</translation>
    </message>
  </context>
  <context>
    <name>CompareDialog</name>
    <message>
      <source>Both versions are cutting your text…</source>
      <translation>两个版本正在切分您的文本…</translation>
    </message>
    <message>
      <source>Choose two different versions.</source>
      <translation>请选择两个不同的版本。</translation>
    </message>
    <message>
      <source>Compare versions</source>
      <translation>比较版本</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>差值</translation>
    </message>
    <message>
      <source>Double-click a line to open its sentence</source>
      <translation>双击一行即可打开所在的句子</translation>
    </message>
    <message>
      <source>First version</source>
      <translation>前一版本</translation>
    </message>
    <message>
      <source>For scores, confirm check sentences or import a test on the Progress page.</source>
      <translation>要查看得分，请在“进展”页确认抽检句或导入测试集。</translation>
    </message>
    <message>
      <source>Places cut differently: {places:,} · Sentences: {sentences:,}</source>
      <translation>切法不同：{places:,} 处 · 涉及 {sentences:,} 句</translation>
    </message>
    <message>
      <source>Precision {precision:.1f} · Recall {recall:.1f}</source>
      <translation>准确率 {precision:.1f} · 召回率 {recall:.1f}</translation>
    </message>
    <message>
      <source>Second version</source>
      <translation>后一版本</translation>
    </message>
    <message>
      <source>The two versions cut your text alike.</source>
      <translation>两个版本对您文本的切分完全相同。</translation>
    </message>
    <message>
      <source>There is only one version so far. Adapting or correcting makes more.</source>
      <translation>目前只有一个版本。适应文本或校对之后会产生新版本。</translation>
    </message>
    <message>
      <source>Version {number} · {origin}</source>
      <translation>版本 {number} · {origin}</translation>
    </message>
    <message>
      <source>Word F of version {number}</source>
      <translation>版本 {number} 的分词 F 值</translation>
    </message>
    <message>
      <source>{version} (in use)</source>
      <translation>{version}（使用中）</translation>
    </message>
  </context>
  <context>
    <name>ConcordancePanel</name>
    <message>
      <source>Apply to all {total:,}…</source>
      <translation>应用到全部 {total:,} 处…</translation>
    </message>
    <message>
      <source>Apply to all…</source>
      <translation>应用到全部…</translation>
    </message>
    <message>
      <source>By left context</source>
      <translation>按左侧语境</translation>
    </message>
    <message>
      <source>By right context</source>
      <translation>按右侧语境</translation>
    </message>
    <message>
      <source>Click a word or select some text first.</source>
      <translation>请先点击一个词，或选中一段文字。</translation>
    </message>
    <message>
      <source>Click a word, or type one above, to see everywhere it occurs.</source>
      <translation>点击一个词，或在上方输入，即可查看它出现的所有位置。</translation>
    </message>
    <message>
      <source>Concordance</source>
      <translation>语境检索</translation>
    </message>
    <message>
      <source>Concordance (Ctrl+K)</source>
      <translation>语境检索 (Ctrl+K)</translation>
    </message>
    <message>
      <source>Cut as</source>
      <translation>切法</translation>
    </message>
    <message>
      <source>Cut every occurrence the same way (Ctrl+D)</source>
      <translation>让所有出现之处采用同一切法 (Ctrl+D)</translation>
    </message>
    <message>
      <source>Decided</source>
      <translation>已判定</translation>
    </message>
    <message>
      <source>Found: {total:,}</source>
      <translation>共 {total:,} 处</translation>
    </message>
    <message>
      <source>Grouped by cut</source>
      <translation>按切法分组</translation>
    </message>
    <message>
      <source>How it is cut</source>
      <translation>各种切法</translation>
    </message>
    <message>
      <source>In document order</source>
      <translation>按原文顺序</translation>
    </message>
    <message>
      <source>Look up in the concordance</source>
      <translation>在语境检索中查找</translation>
    </message>
    <message>
      <source>Order of the lines</source>
      <translation>各行的顺序</translation>
    </message>
    <message>
      <source>Places</source>
      <translation>处数</translation>
    </message>
    <message>
      <source>Searching…</source>
      <translation>正在搜索…</translation>
    </message>
    <message>
      <source>The lines and counts are an even sample.</source>
      <translation>所列各行和数字来自均匀抽样。</translation>
    </message>
    <message>
      <source>{shown:,} of {total:,}</source>
      <translation>{shown:,} / {total:,} 处</translation>
    </message>
    <message>
      <source>“{text}” does not occur in your text.</source>
      <translation>您的文本中没有“{text}”。</translation>
    </message>
  </context>
  <context>
    <name>ConsistencyPage</name>
    <message>
      <source>Also list differences marked as meant</source>
      <translation>同时列出已标为有意区分的字串</translation>
    </message>
    <message>
      <source>But also</source>
      <translation>其他切法</translation>
    </message>
    <message>
      <source>Comparing your decisions…</source>
      <translation>正在比对您的判定…</translation>
    </message>
    <message>
      <source>Cut every ticked place as</source>
      <translation>把勾选的各处统一切为</translation>
    </message>
    <message>
      <source>Double-click a line to open its sentence</source>
      <translation>双击一行即可打开所在的句子</translation>
    </message>
    <message>
      <source>It is cut differently even between the same neighbours: likely a slip.</source>
      <translation>前后的字完全相同，切法却不一样，很可能是失误。</translation>
    </message>
    <message>
      <source>List differences marked as meant</source>
      <translation>列出已标为有意区分的字串</translation>
    </message>
    <message>
      <source>Marked as meant: report it again</source>
      <translation>已标为有意区分：恢复提醒</translation>
    </message>
    <message>
      <source>No inconsistencies</source>
      <translation>没有不一致之处</translation>
    </message>
    <message>
      <source>No ticked place is cut otherwise.</source>
      <translation>勾选的各处已经都是这种切法。</translation>
    </message>
    <message>
      <source>Strings cut in more than one way</source>
      <translation>切法不一致的字串</translation>
    </message>
    <message>
      <source>Strings cut in more than one way, the likeliest slips first: {count:,}</source>
      <translation>切法不一致的字串共 {count:,} 个，最像失误的排在前面</translation>
    </message>
    <message>
      <source>The difference is meant: leave it</source>
      <translation>这是有意区分，保持不变</translation>
    </message>
    <message>
      <source>The rarer cuts come first. Untick the places that are right as they are.</source>
      <translation>少见的切法排在前面。无需改动的请取消勾选。</translation>
    </message>
    <message>
      <source>Usually</source>
      <translation>常见切法</translation>
    </message>
    <message>
      <source>When your decisions, or a segmented corpus that you import, cut the same string in more than one way, it is listed here, the likeliest slips first.</source>
      <translation>如果同一字串在您的判定或导入的已分词语料中有不同切法，就会列在这里，最像失误的排在前面。</translation>
    </message>
    <message>
      <source>Where it was decided</source>
      <translation>已判定的各处</translation>
    </message>
  </context>
  <context>
    <name>CurvePlot</name>
    <message>
      <source>Gaps decided</source>
      <translation>已判定的字间数</translation>
    </message>
    <message>
      <source>Plot of F against decisions</source>
      <translation>F 值随判定数量变化的曲线</translation>
    </message>
    <message>
      <source>Version {number}</source>
      <translation>版本 {number}</translation>
    </message>
    <message>
      <source>Word F</source>
      <translation>分词 F 值</translation>
    </message>
  </context>
  <context>
    <name>Desk</name>
    <message>
      <source>Add a note (N)</source>
      <translation>添加备注 (N)</translation>
    </message>
    <message>
      <source>After: {text}</source>
      <translation>下文：{text}</translation>
    </message>
    <message>
      <source>Before: {text}</source>
      <translation>上文：{text}</translation>
    </message>
    <message>
      <source>Check sample · {document}, line {line:,}</source>
      <translation>抽检句 · {document}，第 {line:,} 行</translation>
    </message>
    <message>
      <source>Confirm</source>
      <translation>确认</translation>
    </message>
    <message>
      <source>Confirmed</source>
      <translation>已确认</translation>
    </message>
    <message>
      <source>Disputed gap (mark {number} of {marks})</source>
      <translation>有分歧的字间（第 {number} 个疑点，共 {marks} 个）</translation>
    </message>
    <message>
      <source>Flag to come back to (F)</source>
      <translation>加旗标，留待再看 (F)</translation>
    </message>
    <message>
      <source>Getting the model ready. The very first time, this can take a minute.</source>
      <translation>正在准备模型。首次使用可能需要一分钟。</translation>
    </message>
    <message>
      <source>Marks left: {marks} (Tab goes to the next)</source>
      <translation>还有 {marks} 个疑点（按 Tab 跳到下一个）</translation>
    </message>
    <message>
      <source>No marks left: Enter confirms</source>
      <translation>已无疑点，按 Enter 确认</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>备注</translation>
    </message>
    <message>
      <source>Split, merge and more</source>
      <translation>拆分、合并及其他操作</translation>
    </message>
    <message>
      <source>The model cannot be used. Choose another version on the Models page.</source>
      <translation>此模型无法使用。请在“模型”页改选其他版本。</translation>
    </message>
    <message>
      <source>The sentence is right as shown; go on (Enter)</source>
      <translation>本句切分无误，转到下一句 (Enter)</translation>
    </message>
    <message>
      <source>Unsure gap (mark {number} of {marks})</source>
      <translation>不确定的字间（第 {number} 个疑点，共 {marks} 个）</translation>
    </message>
    <message>
      <source>{document}, line {line:,}</source>
      <translation>{document}，第 {line:,} 行</translation>
    </message>
  </context>
  <context>
    <name>Dialog</name>
    <message>
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>关闭</translation>
    </message>
  </context>
  <context>
    <name>DictionaryPart</name>
    <message>
      <source>Add a word…</source>
      <translation>添加词条…</translation>
    </message>
    <message>
      <source>Add the terms of your field, or import a glossary: a word on each line, a jieba dictionary, CSV or Excel. You see what would change before anything does.</source>
      <translation>添加本领域的术语，或导入词表：每行一词的文本、jieba 词典、CSV 或 Excel 均可。应用之前，您会先看到它带来的变化。</translation>
    </message>
    <message>
      <source>Edit…</source>
      <translation>编辑…</translation>
    </message>
    <message>
      <source>Entries: {count:,}</source>
      <translation>共 {count:,} 条</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>例句</translation>
    </message>
    <message>
      <source>Find in the dictionary</source>
      <translation>在词典中查找</translation>
    </message>
    <message>
      <source>Hints and binding</source>
      <translation>参考与强制</translation>
    </message>
    <message>
      <source>Import a word list</source>
      <translation>导入词表</translation>
    </message>
    <message>
      <source>Import a word list…</source>
      <translation>导入词表…</translation>
    </message>
    <message>
      <source>Import…</source>
      <translation>导入…</translation>
    </message>
    <message>
      <source>In the list: {key}</source>
      <translation>在列表中按 {key}</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>类别</translation>
    </message>
    <message>
      <source>Kind of entry</source>
      <translation>词条类别</translation>
    </message>
    <message>
      <source>Make a hint</source>
      <translation>改为参考词条</translation>
    </message>
    <message>
      <source>Make a hint…</source>
      <translation>改为参考…</translation>
    </message>
    <message>
      <source>Make binding</source>
      <translation>改为强制词条</translation>
    </message>
    <message>
      <source>Make binding…</source>
      <translation>改为强制…</translation>
    </message>
    <message>
      <source>My dictionary</source>
      <translation>我的词典</translation>
    </message>
    <message>
      <source>No such entry.</source>
      <translation>没有符合条件的词条。</translation>
    </message>
    <message>
      <source>Part of speech</source>
      <translation>词性</translation>
    </message>
    <message>
      <source>Reading the dictionary…</source>
      <translation>正在读取词典…</translation>
    </message>
    <message>
      <source>Remove from the dictionary</source>
      <translation>从词典中移除</translation>
    </message>
    <message>
      <source>Remove…</source>
      <translation>移除…</translation>
    </message>
    <message>
      <source>Word</source>
      <translation>词</translation>
    </message>
    <message>
      <source>Word lists (*.txt *.tsv *.csv *.xlsx *.dic *.dict);;All files (*)</source>
      <translation>词表 (*.txt *.tsv *.csv *.xlsx *.dic *.dict);;所有文件 (*)</translation>
    </message>
    <message>
      <source>Your dictionary is empty</source>
      <translation>您的词典还是空的</translation>
    </message>
    <message>
      <source>dictionary</source>
      <translation>词典</translation>
    </message>
  </context>
  <context>
    <name>EffectDialog</name>
    <message>
      <source>Afterwards</source>
      <translation>应用后</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>应用</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>类别</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>现在</translation>
    </message>
    <message>
      <source>Places that would change: {places:,}. Your own decisions stay as they are.</source>
      <translation>将有 {places:,} 处发生变化。您自己的判定保持不变。</translation>
    </message>
    <message>
      <source>The dictionary is changed. Ctrl+Z takes it back.</source>
      <translation>词典已修改。按 Ctrl+Z 可撤销。</translation>
    </message>
    <message>
      <source>Trying it out on your text…</source>
      <translation>正在您的文本上试用…</translation>
    </message>
    <message>
      <source>Your text would be cut as it is now.</source>
      <translation>您的文本切分不会有变化。</translation>
    </message>
  </context>
  <context>
    <name>EntryDialog</name>
    <message>
      <source>Add a word</source>
      <translation>添加词条</translation>
    </message>
    <message>
      <source>Edit the entry</source>
      <translation>编辑词条</translation>
    </message>
    <message>
      <source>Part of speech</source>
      <translation>词性</translation>
    </message>
    <message>
      <source>Type a word to see what it would change.</source>
      <translation>输入一个词，看看它会带来什么变化。</translation>
    </message>
    <message>
      <source>Word</source>
      <translation>词</translation>
    </message>
  </context>
  <context>
    <name>Examples</name>
    <message>
      <source>Double-click a line to open its sentence</source>
      <translation>双击一行即可打开所在的句子</translation>
    </message>
    <message>
      <source>It does not occur in your text.</source>
      <translation>您的文本中没有出现。</translation>
    </message>
    <message>
      <source>It occurs nowhere else.</source>
      <translation>别处没有出现。</translation>
    </message>
  </context>
  <context>
    <name>ExportButton</name>
    <message>
      <source>Export words</source>
      <translation>导出词表</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>导出…</translation>
    </message>
    <message>
      <source>Words written to “{name}”: {count:,}</source>
      <translation>已将 {count:,} 个词写入“{name}”</translation>
    </message>
  </context>
  <context>
    <name>ExportDialog</name>
    <message>
      <source>&amp;Documents</source>
      <translation>文档(&amp;D)</translation>
    </message>
    <message>
      <source>&amp;Format</source>
      <translation>格式(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Sentences</source>
      <translation>句子(&amp;S)</translation>
    </message>
    <message>
      <source>A sentence is as confident as its least certain gap. Confirmed ones stay.</source>
      <translation>句子的置信度取决于其中最没把握的字间。已确认的句子总会保留。</translation>
    </message>
    <message>
      <source>All</source>
      <translation>全部</translation>
    </message>
    <message>
      <source>All my text</source>
      <translation>我的全部文本</translation>
    </message>
    <message>
      <source>Confirmed by you: {confirmed:,}
Cut by the model: up to {unconfirmed:,}</source>
      <translation>您已确认：{confirmed:,} 句
模型切分：至多 {unconfirmed:,} 句</translation>
    </message>
    <message>
      <source>Confirmed by you: {confirmed:,}
Cut by the model: {unconfirmed:,}</source>
      <translation>您已确认：{confirmed:,} 句
模型切分：{unconfirmed:,} 句</translation>
    </message>
    <message>
      <source>Confirmed only</source>
      <translation>仅已确认的</translation>
    </message>
    <message>
      <source>Development</source>
      <translation>开发集</translation>
    </message>
    <message>
      <source>Documents</source>
      <translation>文档</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>导出</translation>
    </message>
    <message>
      <source>Export into a folder</source>
      <translation>导出到文件夹</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>导出…</translation>
    </message>
    <message>
      <source>Flagged only</source>
      <translation>仅有旗标的</translation>
    </message>
    <message>
      <source>Flagged sentences: {unconfirmed:,}</source>
      <translation>有旗标的句子：{unconfirmed:,} 句</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>格式</translation>
    </message>
    <message>
      <source>Leave out those below a confidence of</source>
      <translation>略去置信度低于此值的句子</translation>
    </message>
    <message>
      <source>Lowest confidence</source>
      <translation>最低置信度</translation>
    </message>
    <message>
      <source>One file for each document</source>
      <translation>每个文档单独一个文件</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>预览</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>随机种子</translation>
    </message>
    <message>
      <source>Replace them</source>
      <translation>替换</translation>
    </message>
    <message>
      <source>Sentences</source>
      <translation>句子</translation>
    </message>
    <message>
      <source>Split into training, development and test</source>
      <translation>划分为训练集、开发集和测试集</translation>
    </message>
    <message>
      <source>Test</source>
      <translation>测试集</translation>
    </message>
    <message>
      <source>There are no sentences of this kind to export.</source>
      <translation>没有这类句子可供导出。</translation>
    </message>
    <message>
      <source>These files exist already:</source>
      <translation>以下文件已经存在：</translation>
    </message>
    <message>
      <source>Unconfirmed only</source>
      <translation>仅未确认的</translation>
    </message>
    <message>
      <source>{project}-segmented</source>
      <translation>{project}-已分词</translation>
    </message>
  </context>
  <context>
    <name>FrequenciesPart</name>
    <message>
      <source>Confirmed sentences only</source>
      <translation>仅统计已确认的句子</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>频次</translation>
    </message>
    <message>
      <source>Counting the words…</source>
      <translation>正在统计词频…</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>例句</translation>
    </message>
    <message>
      <source>Find a word</source>
      <translation>查找词语</translation>
    </message>
    <message>
      <source>Frequencies</source>
      <translation>词频</translation>
    </message>
    <message>
      <source>No sentence is confirmed yet.</source>
      <translation>还没有已确认的句子。</translation>
    </message>
    <message>
      <source>No such word.</source>
      <translation>没有这个词。</translation>
    </message>
    <message>
      <source>Per million</source>
      <translation>每百万词</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>排名</translation>
    </message>
    <message>
      <source>Tokens: {tokens:,} · Different words: {types:,}</source>
      <translation>词次：{tokens:,} · 词种：{types:,}</translation>
    </message>
    <message>
      <source>With punctuation</source>
      <translation>包含标点</translation>
    </message>
    <message>
      <source>Word</source>
      <translation>词</translation>
    </message>
    <message>
      <source>frequencies</source>
      <translation>词频</translation>
    </message>
  </context>
  <context>
    <name>GuideWindow</name>
    <message>
      <source>Contents</source>
      <translation>目录</translation>
    </message>
    <message>
      <source>User guide</source>
      <translation>使用指南</translation>
    </message>
  </context>
  <context>
    <name>ImportDialog</name>
    <message>
      <source>&amp;Use as</source>
      <translation>用途(&amp;U)</translation>
    </message>
    <message>
      <source>A segmented corpus whose idea of a word you want. A new model is trained on it.</source>
      <translation>符合您分词标准的已分词语料，将用来训练新模型。</translation>
    </message>
    <message>
      <source>A segmented text that the model is scored on and never learns from.</source>
      <translation>只用来给模型评分的已分词文本，模型绝不会从中学习。</translation>
    </message>
    <message>
      <source>Add a folder</source>
      <translation>添加文件夹</translation>
    </message>
    <message>
      <source>Add a folder…</source>
      <translation>添加文件夹…</translation>
    </message>
    <message>
      <source>Add files</source>
      <translation>添加文件</translation>
    </message>
    <message>
      <source>Add files…</source>
      <translation>添加文件…</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>所有文件</translation>
    </message>
    <message>
      <source>Changes apply to every file</source>
      <translation>更改适用于所有文件</translation>
    </message>
    <message>
      <source>Characters</source>
      <translation>字数</translation>
    </message>
    <message>
      <source>Documents and corpora</source>
      <translation>文档与语料</translation>
    </message>
    <message>
      <source>Documents: {documents:,}, characters: {characters:,}</source>
      <translation>{documents:,} 个文档，共 {characters:,} 字</translation>
    </message>
    <message>
      <source>Drop files or folders here, or choose them above.

Plain text, Word, PDF, HTML, Markdown, CSV, Excel and JSON Lines are read, and so are segmented corpora.</source>
      <translation>把文件或文件夹拖到这里，或在上方选择。

可读取纯文本、Word、PDF、HTML、Markdown、CSV、Excel、JSON Lines，以及已分词的语料。</translation>
    </message>
    <message>
      <source>File</source>
      <translation>文件</translation>
    </message>
    <message>
      <source>Files to import</source>
      <translation>要导入的文件</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>导入</translation>
    </message>
    <message>
      <source>Leave out</source>
      <translation>移出列表</translation>
    </message>
    <message>
      <source>Paste text</source>
      <translation>粘贴文本</translation>
    </message>
    <message>
      <source>Pasted text</source>
      <translation>粘贴的文本</translation>
    </message>
    <message>
      <source>Pasted text is raw text. Import a corpus from its file.</source>
      <translation>粘贴的文本只能作为生语料。已分词的语料请从文件导入。</translation>
    </message>
    <message>
      <source>Raw text that some of the recipes under Advanced contrast with yours.</source>
      <translation>“高级”中的某些训练方案会拿这份生语料与您的文本作对比。</translation>
    </message>
    <message>
      <source>Reading: {done:,} of {all:,}</source>
      <translation>正在读取：{done:,} / {all:,}</translation>
    </message>
    <message>
      <source>The clipboard holds no text. Copy some, and paste again.</source>
      <translation>剪贴板里没有文本。请先复制，再粘贴。</translation>
    </message>
    <message>
      <source>Use as</source>
      <translation>用途</translation>
    </message>
    <message>
      <source>You review it, the model adapts to it, and it is what you export.</source>
      <translation>供您校对、让模型适应，也是最后导出的内容。</translation>
    </message>
    <message>
      <source>left out unless settled: {number:,}</source>
      <translation>{number:,} 个尚待处理，否则不导入</translation>
    </message>
    <message>
      <source>other files passed over: {number:,}</source>
      <translation>另有 {number:,} 个文件已略过</translation>
    </message>
    <message>
      <source>unreadable</source>
      <translation>无法读取</translation>
    </message>
    <message>
      <source>your choice</source>
      <translation>请您选择</translation>
    </message>
    <message>
      <source>{characters:,}, segmented</source>
      <translation>{characters:,}，已分词</translation>
    </message>
  </context>
  <context>
    <name>JobBar</name>
    <message>
      <source>Working</source>
      <translation>处理中</translation>
    </message>
  </context>
  <context>
    <name>Legend</name>
    <message>
      <source>Disputed</source>
      <translation>有分歧</translation>
    </message>
    <message>
      <source>Disputed (triangle): the character model and the word model disagree.
Unsure (ring): they agree, but not confidently.</source>
      <translation>有分歧（三角）：字模型与词模型意见不一。
不确定（圆圈）：两者一致，但把握不大。</translation>
    </message>
    <message>
      <source>Meaning of the marks</source>
      <translation>记号的含义</translation>
    </message>
    <message>
      <source>Unsure</source>
      <translation>不确定</translation>
    </message>
    <message>
      <source>You joined</source>
      <translation>您已连接</translation>
    </message>
    <message>
      <source>You split</source>
      <translation>您已切开</translation>
    </message>
  </context>
  <context>
    <name>MainWindow</name>
    <message>
      <source>All files</source>
      <translation>所有文件</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <source>Click between two characters to split or join them. Enter confirms.</source>
      <translation>点击两字之间即可切开或连接，按 Enter 确认。</translation>
    </message>
    <message>
      <source>Hanseam projects</source>
      <translation>Hanseam 项目</translation>
    </message>
    <message>
      <source>My corpus</source>
      <translation>我的语料库</translation>
    </message>
    <message>
      <source>Open a project</source>
      <translation>打开项目</translation>
    </message>
    <message>
      <source>Tea (model-written)</source>
      <translation>制茶（由模型撰写）</translation>
    </message>
    <message>
      <source>The project “{name}” is damaged. Its latest backup, from {time}, can take its place. The damaged file is kept beside it.</source>
      <translation>项目“{name}”已损坏。可以用 {time} 的最新备份代替它，损坏的文件会保留在同一文件夹中。</translation>
    </message>
    <message>
      <source>This computer has no Chinese font, so Chinese text will show as boxes. On Debian or Ubuntu, install the package fonts-noto-cjk. On Windows, add “Chinese (Simplified) Supplemental Fonts” under Settings, Optional features. Elsewhere, install the free font Noto Sans CJK. Then start Hanseam again.</source>
      <translation>这台电脑没有中文字体，中文会显示为方框。Debian 或 Ubuntu 请安装 fonts-noto-cjk；Windows 请在“设置”的“可选功能”中添加“简体中文补充字体”；其他系统请安装免费字体 Noto Sans CJK。然后重新启动 Hanseam。</translation>
    </message>
    <message>
      <source>Use the backup</source>
      <translation>使用备份</translation>
    </message>
    <message>
      <source>Where should the new project be kept?</source>
      <translation>新项目保存在哪里？</translation>
    </message>
    <message>
      <source>Your work is saved as you go, in {path}</source>
      <translation>您的工作会随时保存到 {path}</translation>
    </message>
  </context>
  <context>
    <name>Menus</name>
    <message>
      <source>&amp;About Hanseam</source>
      <translation>关于 Hanseam(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Close the project</source>
      <translation>关闭项目(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Dark</source>
      <translation>深色(&amp;D)</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>编辑(&amp;E)</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>文件(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>帮助(&amp;H)</translation>
    </message>
    <message>
      <source>&amp;Keyboard and mouse</source>
      <translation>键盘与鼠标(&amp;K)</translation>
    </message>
    <message>
      <source>&amp;Language</source>
      <translation>语言(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Light</source>
      <translation>浅色(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Model</source>
      <translation>模型(&amp;M)</translation>
    </message>
    <message>
      <source>&amp;New project…</source>
      <translation>新建项目(&amp;N)…</translation>
    </message>
    <message>
      <source>&amp;Open a project…</source>
      <translation>打开项目(&amp;O)…</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>退出(&amp;Q)</translation>
    </message>
    <message>
      <source>&amp;Theme</source>
      <translation>主题(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>视图(&amp;V)</translation>
    </message>
    <message>
      <source>A workbench for making segmented Chinese corpora. Your text never leaves this computer.

The starter models are trained on Universal Dependencies treebanks and use the CC-CEDICT dictionary, both under CC BY-SA 4.0.</source>
      <translation>制作中文分词语料的工作台。您的文本不会离开这台电脑。

初始模型用 Universal Dependencies 树库训练，并使用 CC-CEDICT 词典，两者均以 CC BY-SA 4.0 授权。</translation>
    </message>
    <message>
      <source>Follow the system</source>
      <translation>跟随系统</translation>
    </message>
    <message>
      <source>Larger menus and labels</source>
      <translation>放大菜单和标签</translation>
    </message>
    <message>
      <source>Larger text</source>
      <translation>放大正文</translation>
    </message>
    <message>
      <source>Open &amp;recent</source>
      <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
      <source>Open the log folder</source>
      <translation>打开日志文件夹</translation>
    </message>
    <message>
      <source>Smaller text</source>
      <translation>缩小正文</translation>
    </message>
    <message>
      <source>Try the &amp;sample</source>
      <translation>试用示例(&amp;S)</translation>
    </message>
    <message>
      <source>User &amp;guide</source>
      <translation>使用指南(&amp;G)</translation>
    </message>
    <message>
      <source>Usual text size</source>
      <translation>恢复正文大小</translation>
    </message>
  </context>
  <context>
    <name>Messages</name>
    <message>
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <source>OK</source>
      <translation>确定</translation>
    </message>
    <message>
      <source>Open the log folder</source>
      <translation>打开日志文件夹</translation>
    </message>
    <message>
      <source>Something unexpected went wrong. Your decisions so far are saved, and you can go on. The details are in the log.</source>
      <translation>出现了意外错误。您此前的判定都已保存，可以继续工作。详情见日志。</translation>
    </message>
    <message>
      <source>There is not enough memory. Close other programs, or use less text.</source>
      <translation>内存不足。请关闭其他程序，或减少文本。</translation>
    </message>
    <message>
      <source>“{path}” cannot be used: {reason}</source>
      <translation>无法使用“{path}”：{reason}</translation>
    </message>
  </context>
  <context>
    <name>ModelsPage</name>
    <message>
      <source>Characters read: {number:,}</source>
      <translation>读取字数：{number:,}</translation>
    </message>
    <message>
      <source>Compare with another…</source>
      <translation>与其他版本比较…</translation>
    </message>
    <message>
      <source>Each score is from the sentences that were held out when the version was made.</source>
      <translation>各版本的得分，依据的是生成该版本时留作评测的句子。</translation>
    </message>
    <message>
      <source>Export as a model file…</source>
      <translation>导出为模型文件…</translation>
    </message>
    <message>
      <source>F score</source>
      <translation>F 值</translation>
    </message>
    <message>
      <source>F score on today's held-out sentences: {score}</source>
      <translation>在现有评测句上的 F 值：{score}</translation>
    </message>
    <message>
      <source>F score: {score}</source>
      <translation>F 值：{score}</translation>
    </message>
    <message>
      <source>File: {name}</source>
      <translation>文件：{name}</translation>
    </message>
    <message>
      <source>Follows version {number}</source>
      <translation>基于版本 {number}</translation>
    </message>
    <message>
      <source>For simplified characters</source>
      <translation>适用于简体字</translation>
    </message>
    <message>
      <source>For traditional characters</source>
      <translation>适用于繁体字</translation>
    </message>
    <message>
      <source>It scored clearly worse, so it was not put to use.</source>
      <translation>得分明显下降，因此没有启用。</translation>
    </message>
    <message>
      <source>Learner: {name}</source>
      <translation>学习算法：{name}</translation>
    </message>
    <message>
      <source>Made</source>
      <translation>生成时间</translation>
    </message>
    <message>
      <source>Model versions</source>
      <translation>模型版本</translation>
    </message>
    <message>
      <source>No model yet</source>
      <translation>还没有模型</translation>
    </message>
    <message>
      <source>Origin</source>
      <translation>来源</translation>
    </message>
    <message>
      <source>Precision {precision:.1f}, recall {recall:.1f}</source>
      <translation>准确率 {precision:.1f}，召回率 {recall:.1f}</translation>
    </message>
    <message>
      <source>Random seed: {number}</source>
      <translation>随机种子：{number}</translation>
    </message>
    <message>
      <source>Recipe: {name}</source>
      <translation>训练方案：{name}</translation>
    </message>
    <message>
      <source>Retrain fully…</source>
      <translation>完整重训…</translation>
    </message>
    <message>
      <source>Sentences read: {number:,}</source>
      <translation>读取句数：{number:,}</translation>
    </message>
    <message>
      <source>Sentences scored: {number:,}</source>
      <translation>评测句数：{number:,}</translation>
    </message>
    <message>
      <source>Size in the project: {size}</source>
      <translation>占用空间：{size}</translation>
    </message>
    <message>
      <source>Start from my own corpus…</source>
      <translation>从我的语料开始…</translation>
    </message>
    <message>
      <source>The first import picks a starter model for your text.</source>
      <translation>首次导入时，会为您的文本选用合适的初始模型。</translation>
    </message>
    <message>
      <source>Use a model file…</source>
      <translation>使用模型文件…</translation>
    </message>
    <message>
      <source>Use this version</source>
      <translation>使用此版本</translation>
    </message>
    <message>
      <source>Version</source>
      <translation>版本</translation>
    </message>
    <message>
      <source>Version {number}</source>
      <translation>版本 {number}</translation>
    </message>
    <message>
      <source>Versions get a score once you confirm the Check sample on the Review page, or import a segmented text as a test.</source>
      <translation>在“校对”页确认抽检句，或导入已分词文本作为测试集之后，各版本就会有得分。</translation>
    </message>
    <message>
      <source>Your gaps learned: {number:,}</source>
      <translation>已学习的字间判定：{number:,}</translation>
    </message>
    <message>
      <source>Your sentences learned</source>
      <translation>已学习的句子</translation>
    </message>
    <message>
      <source>held back</source>
      <translation>未启用</translation>
    </message>
    <message>
      <source>in use</source>
      <translation>使用中</translation>
    </message>
  </context>
  <context>
    <name>Names</name>
    <message>
      <source>Adapted to your text</source>
      <translation>已适应您的文本</translation>
    </message>
    <message>
      <source>Background text from another field</source>
      <translation>其他领域的背景文本</translation>
    </message>
    <message>
      <source>Base corpus, which sets the standard</source>
      <translation>基础语料（决定分词标准）</translation>
    </message>
    <message>
      <source>From a model file</source>
      <translation>来自模型文件</translation>
    </message>
    <message>
      <source>Learned from your decisions</source>
      <translation>从您的判定中学得</translation>
    </message>
    <message>
      <source>My text, to be segmented</source>
      <translation>我的文本（待分词）</translation>
    </message>
    <message>
      <source>Retrained on all your decisions</source>
      <translation>用您的全部判定重训</translation>
    </message>
    <message>
      <source>Starter model</source>
      <translation>初始模型</translation>
    </message>
    <message>
      <source>Test, which only scores the model</source>
      <translation>测试集（仅用于评分）</translation>
    </message>
    <message>
      <source>Trained on the base corpus</source>
      <translation>用基础语料训练</translation>
    </message>
  </context>
  <context>
    <name>NewWordsPart</name>
    <message>
      <source>A hint sways the model, which still weighs the context. A binding word always comes out whole. Your own decisions overrule both.</source>
      <translation>参考词条会影响模型，但模型仍会权衡语境；强制词条总是切成一个词。您自己的判定优先于两者。</translation>
    </message>
    <message>
      <source>Accept as a hint</source>
      <translation>收为参考词条</translation>
    </message>
    <message>
      <source>Accept as binding</source>
      <translation>收为强制词条</translation>
    </message>
    <message>
      <source>Accepted: {word}</source>
      <translation>已收录：{word}</translation>
    </message>
    <message>
      <source>All that are left come out whole already.</source>
      <translation>剩下的都已经能切成一个词。</translation>
    </message>
    <message>
      <source>Cohesion</source>
      <translation>凝固度</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>频次</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>例句</translation>
    </message>
    <message>
      <source>Hide those that come out whole already</source>
      <translation>隐藏已经能切成一个词的</translation>
    </message>
    <message>
      <source>How firmly its characters hold together (mutual information, in bits)</source>
      <translation>内部各字结合的紧密程度（互信息，单位为比特）</translation>
    </message>
    <message>
      <source>How often it occurs</source>
      <translation>出现的次数</translation>
    </message>
    <message>
      <source>How varied its neighbours are (entropy, in bits)</source>
      <translation>左右邻字的丰富程度（熵，单位为比特）</translation>
    </message>
    <message>
      <source>Likely words that the model does not know, best first: {count:,}</source>
      <translation>模型不认识的候选词共 {count:,} 个，最像词的排在前面</translation>
    </message>
    <message>
      <source>Looking for new words…</source>
      <translation>正在发现新词…</translation>
    </message>
    <message>
      <source>New words</source>
      <translation>新词</translation>
    </message>
    <message>
      <source>No new words</source>
      <translation>没有新词</translation>
    </message>
    <message>
      <source>Reject: not a word</source>
      <translation>排除：不是词</translation>
    </message>
    <message>
      <source>Rejected: {word}</source>
      <translation>已排除：{word}</translation>
    </message>
    <message>
      <source>The model knows, or you have judged, each string that behaves like a word here. More text brings more to find.</source>
      <translation>这里像词的字串，不是模型已经认识，就是您已经处理过。导入更多文本，就能发现更多新词。</translation>
    </message>
    <message>
      <source>The share of its occurrences that come out as one word now</source>
      <translation>目前被切成一个词的比例</translation>
    </message>
    <message>
      <source>Variety</source>
      <translation>自由度</translation>
    </message>
    <message>
      <source>Whole now</source>
      <translation>成词比例</translation>
    </message>
    <message>
      <source>Word</source>
      <translation>词</translation>
    </message>
    <message>
      <source>places that would change: {count:,}</source>
      <translation>将改变 {count:,} 处</translation>
    </message>
  </context>
  <context>
    <name>Notice</name>
    <message>
      <source>Dismiss</source>
      <translation>关闭提示</translation>
    </message>
  </context>
  <context>
    <name>Opinions</name>
    <message>
      <source>suggested</source>
      <translation>建议</translation>
    </message>
    <message>
      <source>yours</source>
      <translation>您的切法</translation>
    </message>
  </context>
  <context>
    <name>OpinionsPage</name>
    <message>
      <source>Agreement with your confirmed sentences</source>
      <translation>与您已确认句子的一致程度</translation>
    </message>
    <message>
      <source>Agreement, the model's suggestions included</source>
      <translation>一致程度（含模型的建议）</translation>
    </message>
    <message>
      <source>Characters of the file that are not in your text, and were left out: {count:,}</source>
      <translation>文件中有 {count:,} 个字不在您的文本里，已略去。</translation>
    </message>
    <message>
      <source>Compare with a colleague</source>
      <translation>与同事的切分比对</translation>
    </message>
    <message>
      <source>Compared with</source>
      <translation>比对对象</translation>
    </message>
    <message>
      <source>Comparing the two segmentations…</source>
      <translation>正在比对两份切分…</translation>
    </message>
    <message>
      <source>Gaps that differ: {differing:,} of {gaps:,}</source>
      <translation>{gaps:,} 个字间中有 {differing:,} 个不同</translation>
    </message>
    <message>
      <source>Import a colleague's segmentation of the same text, or of a part of it. You see how far you agree (word F and Cohen's κ) and settle each difference. Nothing of yours changes until you do.</source>
      <translation>导入同事对同一文本（或其中一部分）的切分，即可查看双方的一致程度（分词 F 值和 Cohen κ 系数），并逐一裁定分歧。裁定之前，您的切分不会改变。</translation>
    </message>
    <message>
      <source>Import a second opinion</source>
      <translation>导入他人的切分</translation>
    </message>
    <message>
      <source>Import a second opinion…</source>
      <translation>导入他人的切分…</translation>
    </message>
    <message>
      <source>Import another…</source>
      <translation>再导入一份…</translation>
    </message>
    <message>
      <source>Keep mine</source>
      <translation>保留我的切法</translation>
    </message>
    <message>
      <source>No difference is left to settle.</source>
      <translation>所有分歧都已裁定。</translation>
    </message>
    <message>
      <source>No sentence is cut in full.</source>
      <translation>没有完整切分的句子。</translation>
    </message>
    <message>
      <source>None of these sentences is confirmed yet.</source>
      <translation>这些句子都还没有确认。</translation>
    </message>
    <message>
      <source>Open in Review</source>
      <translation>在校对页打开</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>移除</translation>
    </message>
    <message>
      <source>Sentences in common: {count:,}</source>
      <translation>共有的句子：{count:,} 句</translation>
    </message>
    <message>
      <source>Sentences left to settle</source>
      <translation>待裁定的句子</translation>
    </message>
    <message>
      <source>Sentences that you cut differently</source>
      <translation>双方切法不同的句子</translation>
    </message>
    <message>
      <source>Settle as shown</source>
      <translation>按当前切法裁定</translation>
    </message>
    <message>
      <source>Take theirs</source>
      <translation>采用对方切法</translation>
    </message>
    <message>
      <source>Whose segmentation</source>
      <translation>谁的切分</translation>
    </message>
    <message>
      <source>“{name}” is removed. Ctrl+Z brings it back.</source>
      <translation>已移除“{name}”。按 Ctrl+Z 可恢复。</translation>
    </message>
  </context>
  <context>
    <name>ProgressPage</name>
    <message>
      <source>Adapt, or correct some sentences, to see a gain.</source>
      <translation>适应文本或校对一些句子之后，即可看到提升。</translation>
    </message>
    <message>
      <source>Against version {number}: {verdict}</source>
      <translation>与版本 {number} 相比：{verdict}</translation>
    </message>
    <message>
      <source>Check sentences confirmed</source>
      <translation>已确认的抽检句</translation>
    </message>
    <message>
      <source>Compare versions…</source>
      <translation>比较版本…</translation>
    </message>
    <message>
      <source>Confirm check sentences</source>
      <translation>确认抽检句</translation>
    </message>
    <message>
      <source>Confirm more, for a narrower interval</source>
      <translation>多确认几句，缩小区间</translation>
    </message>
    <message>
      <source>Gain so far</source>
      <translation>迄今的提升</translation>
    </message>
    <message>
      <source>Gaps</source>
      <translation>字间数</translation>
    </message>
    <message>
      <source>Import a test…</source>
      <translation>导入测试集…</translation>
    </message>
    <message>
      <source>Is the work paying off?</source>
      <translation>校对有成效吗？</translation>
    </message>
    <message>
      <source>No untouched sentence is left to set aside.</source>
      <translation>已经没有未改动过的句子可供抽检。</translation>
    </message>
    <message>
      <source>Scores of the versions</source>
      <translation>各版本的得分</translation>
    </message>
    <message>
      <source>Scoring the versions…</source>
      <translation>正在给各版本评分…</translation>
    </message>
    <message>
      <source>Set more aside</source>
      <translation>再抽取一些</translation>
    </message>
    <message>
      <source>This figure flatters the model: whoever confirms its suggestions lets some of its mistakes pass. For a figure to publish, import a test that was segmented without its help.</source>
      <translation>这个数字偏高：照着模型的建议来确认，难免会放过它的一些错误。如需用于发表，请导入未借助该模型切分的测试集。</translation>
    </message>
    <message>
      <source>To measure the model, a few sentences are drawn at random and set aside. You confirm them like any others, but the model never learns from them. Twenty give a first figure. A segmented test of your own does the same.</source>
      <translation>为了衡量模型，系统会随机抽出少量句子。您照常确认它们，但模型绝不会从中学习。确认二十句就能得到初步的数字。也可以改用您自己的已分词测试集。</translation>
    </message>
    <message>
      <source>Version</source>
      <translation>版本</translation>
    </message>
    <message>
      <source>Version {number}, with its 95% interval. Check sentences: {count:,}.</source>
      <translation>版本 {number}，附 95% 置信区间。抽检句共 {count:,} 句。</translation>
    </message>
    <message>
      <source>Version {number}, with its 95% interval. Test sentences: {count:,}.</source>
      <translation>版本 {number}，附 95% 置信区间。测试句共 {count:,} 句。</translation>
    </message>
    <message>
      <source>Word F now</source>
      <translation>当前分词 F 值</translation>
    </message>
  </context>
  <context>
    <name>QuestionsPage</name>
    <message>
      <source>Answer a question first.</source>
      <translation>请先回答一个问题。</translation>
    </message>
    <message>
      <source>Answered: {count:,}</source>
      <translation>已回答 {count:,} 题</translation>
    </message>
    <message>
      <source>Apply to all…</source>
      <translation>应用到全部…</translation>
    </message>
    <message>
      <source>Ask skipped again ({count:,})</source>
      <translation>重问跳过的 {count:,} 题</translation>
    </message>
    <message>
      <source>Ask the skipped ones again</source>
      <translation>重问跳过的问题</translation>
    </message>
    <message>
      <source>Each place that the model doubts has been answered or skipped.</source>
      <translation>模型拿不准的地方，您都已回答或跳过。</translation>
    </message>
    <message>
      <source>How is “{text}” cut here?</source>
      <translation>这里的“{text}”该怎么切？</translation>
    </message>
    <message>
      <source>Last answer: {cut}</source>
      <translation>上一题：{cut}</translation>
    </message>
    <message>
      <source>Looking for the most useful questions…</source>
      <translation>正在寻找最有价值的问题…</translation>
    </message>
    <message>
      <source>No questions left</source>
      <translation>没有问题了</translation>
    </message>
    <message>
      <source>None fits? Click the gaps in the sentence above.</source>
      <translation>都不对？请直接点击上面句子中的字间。</translation>
    </message>
    <message>
      <source>Open in Review</source>
      <translation>在校对页打开</translation>
    </message>
    <message>
      <source>Other occurrences</source>
      <translation>其他出现之处</translation>
    </message>
    <message>
      <source>Press the number of the right reading</source>
      <translation>按数字键选择正确的切法</translation>
    </message>
    <message>
      <source>Skip</source>
      <translation>跳过</translation>
    </message>
    <message>
      <source>The sentence in question</source>
      <translation>问题所在的句子</translation>
    </message>
    <message>
      <source>a longer word</source>
      <translation>更长的词</translation>
    </message>
    <message>
      <source>your own cut</source>
      <translation>您自己的切法</translation>
    </message>
    <message>
      <source>“{text}” occurs once in your text</source>
      <translation>“{text}”在您的文本中出现 1 次</translation>
    </message>
    <message>
      <source>“{text}” occurs {count:,} times in your text</source>
      <translation>“{text}”在您的文本中出现 {count:,} 次</translation>
    </message>
  </context>
  <context>
    <name>QuietNote</name>
    <message>
      <source>Once before, you chose “{earlier}” rather than “{now}”.</source>
      <translation>您之前有一次选的是“{earlier}”，而不是“{now}”。</translation>
    </message>
    <message>
      <source>{count:,} times before, you chose “{earlier}” rather than “{now}”.</source>
      <translation>您之前有 {count:,} 次选的是“{earlier}”，而不是“{now}”。</translation>
    </message>
  </context>
  <context>
    <name>Rack</name>
    <message>
      <source>&amp;Apply to all…</source>
      <translation>应用到全部(&amp;A)…</translation>
    </message>
    <message>
      <source>&amp;Compare versions…</source>
      <translation>比较版本(&amp;C)…</translation>
    </message>
    <message>
      <source>&amp;Concordance</source>
      <translation>语境检索(&amp;C)</translation>
    </message>
    <message>
      <source>Choose a word on the Review page first.</source>
      <translation>请先在“校对”页选择一个词。</translation>
    </message>
    <message>
      <source>Concordance</source>
      <translation>语境检索</translation>
    </message>
    <message>
      <source>Consistency</source>
      <translation>一致性</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>进展</translation>
    </message>
    <message>
      <source>Questions</source>
      <translation>问答</translation>
    </message>
    <message>
      <source>Second opinion</source>
      <translation>双人比对</translation>
    </message>
    <message>
      <source>Words</source>
      <translation>词语</translation>
    </message>
  </context>
  <context>
    <name>ReadingButton</name>
    <message>
      <source>Reading {number}</source>
      <translation>切法 {number}</translation>
    </message>
  </context>
  <context>
    <name>ReadingPanel</name>
    <message>
      <source>&amp;Column</source>
      <translation>所在列(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Format</source>
      <translation>格式(&amp;F)</translation>
    </message>
    <message>
      <source>Already segmented: keep its word boundaries</source>
      <translation>已经分词：保留原有的词界</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>所在列</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>自动识别</translation>
    </message>
    <message>
      <source>Detected: {what}</source>
      <translation>已识别：{what}</translation>
    </message>
    <message>
      <source>E&amp;ncoding</source>
      <translation>编码(&amp;N)</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>编码</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>格式</translation>
    </message>
    <message>
      <source>Go on, and show each damaged character as {mark}</source>
      <translation>继续读取，把损坏的字符显示为 {mark}</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>预览</translation>
    </message>
    <message>
      <source>Reading…</source>
      <translation>正在读取…</translation>
    </message>
    <message>
      <source>Rejoin lines that were wrapped in mid-paragraph</source>
      <translation>接回在段落中间断开的行</translation>
    </message>
    <message>
      <source>The lines seem to break in the middle of paragraphs, as in text copied from a PDF. Unless they are rejoined, some words will be cut in two.</source>
      <translation>这些行似乎是在段落中间断开的，从 PDF 复制的文本常常如此。若不接回，有些词会被拦腰截断。</translation>
    </message>
  </context>
  <context>
    <name>Readings</name>
    <message>
      <source>alternative</source>
      <translation>另一切法</translation>
    </message>
    <message>
      <source>character model</source>
      <translation>字模型</translation>
    </message>
    <message>
      <source>suggested</source>
      <translation>建议</translation>
    </message>
    <message>
      <source>word model</source>
      <translation>词模型</translation>
    </message>
  </context>
  <context>
    <name>ReviewPage</name>
    <message>
      <source>Finding sentences</source>
      <translation>正在查找句子</translation>
    </message>
    <message>
      <source>In document order</source>
      <translation>按原文顺序</translation>
    </message>
    <message>
      <source>Lowest confidence first</source>
      <translation>置信度低的在前</translation>
    </message>
    <message>
      <source>Most useful first (queue)</source>
      <translation>最有价值的在前（队列）</translation>
    </message>
    <message>
      <source>No sentence here contains “{text}”.</source>
      <translation>这里没有包含“{text}”的句子。</translation>
    </message>
    <message>
      <source>One moment…</source>
      <translation>请稍候…</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>顺序</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>搜索</translation>
    </message>
    <message>
      <source>Search the text</source>
      <translation>搜索文本</translation>
    </message>
    <message>
      <source>Sentences: {number:,}</source>
      <translation>共 {number:,} 句</translation>
    </message>
    <message>
      <source>There are no sentences of this kind.</source>
      <translation>没有这类句子。</translation>
    </message>
    <message>
      <source>There is no text to segment yet. Import some, or drop a file here.</source>
      <translation>还没有待分词的文本。请导入文本，或把文件拖到这里。</translation>
    </message>
  </context>
  <context>
    <name>RevisionsDialog</name>
    <message>
      <source>Action</source>
      <translation>操作</translation>
    </message>
    <message>
      <source>Earlier states of the sentence</source>
      <translation>本句的修改记录</translation>
    </message>
    <message>
      <source>Newest first. | is a gap that you split, ‿ one that you joined.</source>
      <translation>最新的在前。| 表示您切开的字间，‿ 表示您连接的字间。</translation>
    </message>
    <message>
      <source>Nothing has been done to this sentence yet.</source>
      <translation>本句还没有任何改动。</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>结果</translation>
    </message>
    <message>
      <source>When</source>
      <translation>时间</translation>
    </message>
    <message>
      <source>{action} (undone)</source>
      <translation>{action}（已撤销）</translation>
    </message>
  </context>
  <context>
    <name>SentenceCommands</name>
    <message>
      <source>&amp;Sentence</source>
      <translation>句子(&amp;S)</translation>
    </message>
    <message>
      <source>Clear my decisions</source>
      <translation>清除我的判定</translation>
    </message>
    <message>
      <source>Confirm</source>
      <translation>确认</translation>
    </message>
    <message>
      <source>Copy with spaces</source>
      <translation>复制（词间加空格）</translation>
    </message>
    <message>
      <source>Earlier states…</source>
      <translation>修改记录…</translation>
    </message>
    <message>
      <source>Flag or unflag</source>
      <translation>添加或取消旗标</translation>
    </message>
    <message>
      <source>Merge with the next sentence</source>
      <translation>与下一句合并</translation>
    </message>
    <message>
      <source>Split the sentence at the cursor</source>
      <translation>在光标处拆分句子</translation>
    </message>
    <message>
      <source>Take back the confirmation</source>
      <translation>取消确认</translation>
    </message>
    <message>
      <source>That was the last sentence in this list.</source>
      <translation>这已是列表中的最后一句。</translation>
    </message>
    <message>
      <source>Write a note</source>
      <translation>写备注</translation>
    </message>
  </context>
  <context>
    <name>SentenceEditor</name>
    <message>
      <source>Sentences</source>
      <translation>句子</translation>
    </message>
  </context>
  <context>
    <name>Session</name>
    <message>
      <source>Getting the model ready</source>
      <translation>正在准备模型</translation>
    </message>
  </context>
  <context>
    <name>Shortcuts</name>
    <message>
      <source>Accept as a hint</source>
      <translation>收为参考词条</translation>
    </message>
    <message>
      <source>Accept as binding</source>
      <translation>收为强制词条</translation>
    </message>
    <message>
      <source>Answer with that reading</source>
      <translation>选用该切法</translation>
    </message>
    <message>
      <source>Answer with your own cut</source>
      <translation>用自己的切法作答</translation>
    </message>
    <message>
      <source>Consistency</source>
      <translation>一致性</translation>
    </message>
    <message>
      <source>Cut every ticked place that way</source>
      <translation>把勾选的各处统一为该切法</translation>
    </message>
    <message>
      <source>Keep mine</source>
      <translation>保留我的切法</translation>
    </message>
    <message>
      <source>Lists</source>
      <translation>列表</translation>
    </message>
    <message>
      <source>Next part of the page</source>
      <translation>本页的下一部分</translation>
    </message>
    <message>
      <source>Open in Review</source>
      <translation>在校对页打开</translation>
    </message>
    <message>
      <source>Open the line</source>
      <translation>打开该行</translation>
    </message>
    <message>
      <source>Order by the next column</source>
      <translation>改按下一项排序</translation>
    </message>
    <message>
      <source>Questions</source>
      <translation>问答</translation>
    </message>
    <message>
      <source>Reject</source>
      <translation>排除</translation>
    </message>
    <message>
      <source>Second opinion</source>
      <translation>双人比对</translation>
    </message>
    <message>
      <source>Settle as shown</source>
      <translation>按当前切法裁定</translation>
    </message>
    <message>
      <source>Skip</source>
      <translation>跳过</translation>
    </message>
    <message>
      <source>Take theirs</source>
      <translation>采用对方切法</translation>
    </message>
    <message>
      <source>The difference is meant</source>
      <translation>标为有意区分</translation>
    </message>
    <message>
      <source>Tick or untick</source>
      <translation>勾选或取消勾选</translation>
    </message>
    <message>
      <source>Words</source>
      <translation>词语</translation>
    </message>
  </context>
  <context>
    <name>ShortcutsDialog</name>
    <message>
      <source>Adapt to my text</source>
      <translation>适应我的文本</translation>
    </message>
    <message>
      <source>Anywhere</source>
      <translation>通用</translation>
    </message>
    <message>
      <source>Click a gap</source>
      <translation>点击字间</translation>
    </message>
    <message>
      <source>Click a word</source>
      <translation>点击词语</translation>
    </message>
    <message>
      <source>Concordance, apply to all</source>
      <translation>语境检索、应用到全部</translation>
    </message>
    <message>
      <source>Confirm the sentence and go on</source>
      <translation>确认本句并转到下一句</translation>
    </message>
    <message>
      <source>Deciding</source>
      <translation>判定</translation>
    </message>
    <message>
      <source>Drag</source>
      <translation>拖动</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>导出</translation>
    </message>
    <message>
      <source>First, last gap</source>
      <translation>第一个、最后一个字间</translation>
    </message>
    <message>
      <source>First, last sentence</source>
      <translation>第一句、最后一句</translation>
    </message>
    <message>
      <source>Flag the sentence</source>
      <translation>给本句加旗标</translation>
    </message>
    <message>
      <source>Go to a page</source>
      <translation>切换页面</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>导入</translation>
    </message>
    <message>
      <source>Keyboard and mouse</source>
      <translation>键盘与鼠标</translation>
    </message>
    <message>
      <source>Larger, smaller text</source>
      <translation>放大、缩小正文</translation>
    </message>
    <message>
      <source>Leave this gap to the model</source>
      <translation>把此字间交还给模型</translation>
    </message>
    <message>
      <source>Look it up in the concordance</source>
      <translation>查看它的语境检索</translation>
    </message>
    <message>
      <source>Make the characters one word</source>
      <translation>把这些字合成一个词</translation>
    </message>
    <message>
      <source>Merge with the next sentence</source>
      <translation>与下一句合并</translation>
    </message>
    <message>
      <source>Mouse</source>
      <translation>鼠标</translation>
    </message>
    <message>
      <source>Moving</source>
      <translation>移动</translation>
    </message>
    <message>
      <source>Next part of the window</source>
      <translation>窗口的下一区域</translation>
    </message>
    <message>
      <source>Next, previous mark</source>
      <translation>下一个、上一个疑点</translation>
    </message>
    <message>
      <source>Other pages</source>
      <translation>其他页面</translation>
    </message>
    <message>
      <source>Pick a reading</source>
      <translation>选择切法</translation>
    </message>
    <message>
      <source>Previous, next gap</source>
      <translation>上一个、下一个字间</translation>
    </message>
    <message>
      <source>Previous, next sentence</source>
      <translation>上一句、下一句</translation>
    </message>
    <message>
      <source>Review</source>
      <translation>校对</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>搜索</translation>
    </message>
    <message>
      <source>Select without changing anything</source>
      <translation>只选中，不作改动</translation>
    </message>
    <message>
      <source>Select; Space then makes one word</source>
      <translation>选中文字，再按空格键合成一个词</translation>
    </message>
    <message>
      <source>Shift+drag</source>
      <translation>Shift+拖动</translation>
    </message>
    <message>
      <source>Show or hide the side panel</source>
      <translation>显示或隐藏侧栏</translation>
    </message>
    <message>
      <source>Split or join</source>
      <translation>切开或连接</translation>
    </message>
    <message>
      <source>Split or join at the cursor</source>
      <translation>在光标处切开或连接</translation>
    </message>
    <message>
      <source>Split the sentence at the cursor</source>
      <translation>在光标处拆分句子</translation>
    </message>
    <message>
      <source>Stop the running job</source>
      <translation>停止当前任务</translation>
    </message>
    <message>
      <source>The keys also work while a Chinese input method is on.</source>
      <translation>开着中文输入法时，这些按键同样有效。</translation>
    </message>
    <message>
      <source>Undo, redo</source>
      <translation>撤销、重做</translation>
    </message>
    <message>
      <source>Write a note</source>
      <translation>写备注</translation>
    </message>
  </context>
  <context>
    <name>Sidebar</name>
    <message>
      <source>All my text</source>
      <translation>我的全部文本</translation>
    </message>
    <message>
      <source>All sentences</source>
      <translation>全部句子</translation>
    </message>
    <message>
      <source>Changed, but not confirmed</source>
      <translation>有改动，但尚未确认</translation>
    </message>
    <message>
      <source>Check sample</source>
      <translation>抽检句</translation>
    </message>
    <message>
      <source>Confirmed</source>
      <translation>已确认</translation>
    </message>
    <message>
      <source>Disputed or unsure</source>
      <translation>有分歧或不确定</translation>
    </message>
    <message>
      <source>Documents</source>
      <translation>文档</translation>
    </message>
    <message>
      <source>Drawn at random to score the model, which never learns from them</source>
      <translation>随机抽出，用于给模型评分；模型绝不会从中学习</translation>
    </message>
    <message>
      <source>Flagged</source>
      <translation>有旗标</translation>
    </message>
    <message>
      <source>Name of the document:</source>
      <translation>文档名称：</translation>
    </message>
    <message>
      <source>Not yet confirmed</source>
      <translation>尚未确认</translation>
    </message>
    <message>
      <source>Partly decided</source>
      <translation>部分判定</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>移除</translation>
    </message>
    <message>
      <source>Remove from the project…</source>
      <translation>从项目中移除…</translation>
    </message>
    <message>
      <source>Remove “{name}” from the project? Undo brings it back, with your decisions. The file it came from is not touched.</source>
      <translation>要从项目中移除“{name}”吗？撤销即可连同您的判定一起恢复。原文件不受影响。</translation>
    </message>
    <message>
      <source>Removing</source>
      <translation>正在移除</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>重命名</translation>
    </message>
    <message>
      <source>Rename or remove a document</source>
      <translation>重命名或移除文档</translation>
    </message>
    <message>
      <source>Rename…</source>
      <translation>重命名…</translation>
    </message>
    <message>
      <source>Sentences: {sentences:,}, confirmed: {confirmed:,}</source>
      <translation>共 {sentences:,} 句，已确认 {confirmed:,} 句</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>显示</translation>
    </message>
    <message>
      <source>To review</source>
      <translation>待校对</translation>
    </message>
    <message>
      <source>Use as</source>
      <translation>用途</translation>
    </message>
    <message>
      <source>Which sentences to show</source>
      <translation>显示哪些句子</translation>
    </message>
    <message>
      <source>With a marked gap</source>
      <translation>含有疑点</translation>
    </message>
    <message>
      <source>With a note</source>
      <translation>有备注</translation>
    </message>
    <message>
      <source>base</source>
      <translation>基础</translation>
    </message>
    <message>
      <source>other</source>
      <translation>背景</translation>
    </message>
    <message>
      <source>test</source>
      <translation>测试</translation>
    </message>
  </context>
  <context>
    <name>SpreadDialog</name>
    <message>
      <source>Apply</source>
      <translation>应用</translation>
    </message>
    <message>
      <source>Apply to all</source>
      <translation>应用到全部</translation>
    </message>
    <message>
      <source>Apply to {count:,}</source>
      <translation>应用到 {count:,} 处</translation>
    </message>
    <message>
      <source>As it is cut now</source>
      <translation>现在的切法</translation>
    </message>
    <message>
      <source>Click a gap to change the cut.</source>
      <translation>点击字间可修改切法。</translation>
    </message>
    <message>
      <source>Crosses a word boundary</source>
      <translation>跨越词界</translation>
    </message>
    <message>
      <source>Cut each ticked place like this</source>
      <translation>把勾选的各处切成这样</translation>
    </message>
    <message>
      <source>Cut so already</source>
      <translation>已是此切法</translation>
    </message>
    <message>
      <source>Decided so already</source>
      <translation>已如此判定</translation>
    </message>
    <message>
      <source>Found: {total:,} · Cut otherwise now: {changing:,} · Unticked, since the cut may not fit: {doubtful:,}</source>
      <translation>共 {total:,} 处 · 切法将改变的 {changing:,} 处 · 可能不适用而未勾选的 {doubtful:,} 处</translation>
    </message>
    <message>
      <source>It does not occur in your text.</source>
      <translation>您的文本中没有出现。</translation>
    </message>
    <message>
      <source>Occurrences</source>
      <translation>出现之处</translation>
    </message>
    <message>
      <source>Overlaps another</source>
      <translation>与另一处重叠</translation>
    </message>
    <message>
      <source>Remark</source>
      <translation>说明</translation>
    </message>
    <message>
      <source>Searching…</source>
      <translation>正在搜索…</translation>
    </message>
    <message>
      <source>Space ticks or unticks a line.</source>
      <translation>按空格键勾选或取消勾选。</translation>
    </message>
    <message>
      <source>The cut to apply</source>
      <translation>要应用的切法</translation>
    </message>
    <message>
      <source>Tick all</source>
      <translation>全选</translation>
    </message>
    <message>
      <source>Untick all</source>
      <translation>全不选</translation>
    </message>
    <message>
      <source>Will change</source>
      <translation>将会改变</translation>
    </message>
    <message>
      <source>You decided otherwise</source>
      <translation>您另有判定</translation>
    </message>
  </context>
  <context>
    <name>StatusBar</name>
    <message>
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>进展</translation>
    </message>
    <message>
      <source>Version {number} · {origin}</source>
      <translation>版本 {number} · {origin}</translation>
    </message>
    <message>
      <source>{confirmed:,} of {sentences:,} confirmed</source>
      <translation>已确认 {confirmed:,} / {sentences:,} 句</translation>
    </message>
  </context>
  <context>
    <name>Tasks</name>
    <message>
      <source>A model is being trained. Wait for it, or cancel it in the status bar.</source>
      <translation>正在训练模型。请稍候，或在状态栏中取消。</translation>
    </message>
    <message>
      <source>Adapt lets the model learn their words.</source>
      <translation>点击“适应文本”，让模型学习其中的词语。</translation>
    </message>
    <message>
      <source>Adapting</source>
      <translation>正在适应文本</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>所有文件</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was written.</source>
      <translation>已取消，没有写入任何内容。</translation>
    </message>
    <message>
      <source>Cancelled. The model is as it was.</source>
      <translation>已取消，模型保持原样。</translation>
    </message>
    <message>
      <source>Checking the project</source>
      <translation>正在检查项目</translation>
    </message>
    <message>
      <source>Done. Version {number} now marks the unconfirmed sentences.</source>
      <translation>完成。未确认的句子现在由版本 {number} 切分。</translation>
    </message>
    <message>
      <source>Export the model</source>
      <translation>导出模型</translation>
    </message>
    <message>
      <source>Exporting</source>
      <translation>正在导出</translation>
    </message>
    <message>
      <source>Exporting the model</source>
      <translation>正在导出模型</translation>
    </message>
    <message>
      <source>Hanseam models</source>
      <translation>Hanseam 模型</translation>
    </message>
    <message>
      <source>Import it again</source>
      <translation>仍然导入</translation>
    </message>
    <message>
      <source>Importing</source>
      <translation>正在导入</translation>
    </message>
    <message>
      <source>Learning</source>
      <translation>正在学习</translation>
    </message>
    <message>
      <source>Leave it out</source>
      <translation>不导入</translation>
    </message>
    <message>
      <source>Reading the model</source>
      <translation>正在读取模型</translation>
    </message>
    <message>
      <source>Restoring a version</source>
      <translation>正在恢复版本</translation>
    </message>
    <message>
      <source>Retraining</source>
      <translation>正在重训</translation>
    </message>
    <message>
      <source>Sentences imported: {count:,}.</source>
      <translation>已导入 {count:,} 句。</translation>
    </message>
    <message>
      <source>Show the folder</source>
      <translation>打开所在文件夹</translation>
    </message>
    <message>
      <source>The export is written.

Sentences confirmed by you: {confirmed:,}
Cut by the model: {unconfirmed:,}
Left out: {left_out:,}</source>
      <translation>导出完成。

您已确认：{confirmed:,} 句
模型切分：{unconfirmed:,} 句
未导出：{left_out:,} 句</translation>
    </message>
    <message>
      <source>The import was cancelled.</source>
      <translation>导入已取消。</translation>
    </message>
    <message>
      <source>The model file is in use as version {number}.</source>
      <translation>该模型文件已作为版本 {number} 启用。</translation>
    </message>
    <message>
      <source>The model has learned all your decisions.</source>
      <translation>模型已学习了您的全部判定。</translation>
    </message>
    <message>
      <source>The model is written to {path}</source>
      <translation>模型已写入 {path}</translation>
    </message>
    <message>
      <source>The project is damaged. Export your confirmed sentences now, and import them into a new project.</source>
      <translation>项目已损坏。请立即导出已确认的句子，再把它们导入新项目。</translation>
    </message>
    <message>
      <source>The project is sound.</source>
      <translation>项目完好无损。</translation>
    </message>
    <message>
      <source>This text is already in the project, so it was left out:</source>
      <translation>以下文本已在项目中，因此没有导入：</translation>
    </message>
    <message>
      <source>Use a model file</source>
      <translation>使用模型文件</translation>
    </message>
    <message>
      <source>Version {number} is in use. Your decisions are unchanged.</source>
      <translation>已启用版本 {number}。您的判定没有改变。</translation>
    </message>
    <message>
      <source>“{name}” has the same text as “{other}”</source>
      <translation>“{name}”与“{other}”内容相同</translation>
    </message>
  </context>
  <context>
    <name>Tool</name>
    <message>
      <source>Import a text, and this page fills itself.</source>
      <translation>导入文本之后，这里就会有内容。</translation>
    </message>
    <message>
      <source>No text yet</source>
      <translation>还没有文本</translation>
    </message>
    <message>
      <source>Try again</source>
      <translation>重试</translation>
    </message>
  </context>
  <context>
    <name>Tools</name>
    <message>
      <source>Clearly better</source>
      <translation>明显更好</translation>
    </message>
    <message>
      <source>Clearly worse</source>
      <translation>明显更差</translation>
    </message>
    <message>
      <source>Left out, because they overlap or have changed since: {count:,}.</source>
      <translation>另有 {count:,} 处因相互重叠或已有改动而略过。</translation>
    </message>
    <message>
      <source>No clear difference on these sentences</source>
      <translation>在这些句子上没有明显差别</translation>
    </message>
    <message>
      <source>Places now cut as “{cut}”: {count:,}. Ctrl+Z takes it back.</source>
      <translation>已将 {count:,} 处切为“{cut}”。按 Ctrl+Z 可撤销。</translation>
    </message>
    <message>
      <source>Read it all the same</source>
      <translation>仍然读取</translation>
    </message>
  </context>
  <context>
    <name>TrainingDialog</name>
    <message>
      <source>&amp;Learner</source>
      <translation>学习算法(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Recipe</source>
      <translation>训练方案(&amp;R)</translation>
    </message>
    <message>
      <source>A new model is trained from the start on your base corpus ({characters:,} characters) and all your decisions. It will cut words the way that corpus does.</source>
      <translation>将用您的基础语料（{characters:,} 字）和全部判定从头训练新模型。它会按照该语料的标准分词。</translation>
    </message>
    <message>
      <source>Adapt to my text</source>
      <translation>适应我的文本</translation>
    </message>
    <message>
      <source>Advanced</source>
      <translation>高级</translation>
    </message>
    <message>
      <source>Always. It needs no segmented corpus.</source>
      <translation>任何时候都适用，不需要已分词的语料。</translation>
    </message>
    <message>
      <source>Build on the current model (recommended)</source>
      <translation>在当前模型的基础上改进（推荐）</translation>
    </message>
    <message>
      <source>For a base corpus of a million words: {time}</source>
      <translation>基础语料为一百万词时：{time}</translation>
    </message>
    <message>
      <source>Hanseam reads your text ({characters:,} characters), finds the words that recur in it, and lets its two segmenters teach each other. No corrections are needed.</source>
      <translation>Hanseam 会通读您的文本（{characters:,} 字），找出其中反复出现的词，并让两个分词器互相学习。您无需事先校对。</translation>
    </message>
    <message>
      <source>Import a segmented corpus…</source>
      <translation>导入已分词语料…</translation>
    </message>
    <message>
      <source>Import background text…</source>
      <translation>导入背景文本…</translation>
    </message>
    <message>
      <source>Import my text…</source>
      <translation>导入我的文本…</translation>
    </message>
    <message>
      <source>Learner</source>
      <translation>学习算法</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>随机种子</translation>
    </message>
    <message>
      <source>Recipe</source>
      <translation>训练方案</translation>
    </message>
    <message>
      <source>Retrain fully</source>
      <translation>完整重训</translation>
    </message>
    <message>
      <source>The model learns all your decisions afresh, more thoroughly than it does while you work. This is worth doing before you export.</source>
      <translation>模型将重新学习您的全部判定，比边校对边学习时更加充分。建议在导出之前做一次。</translation>
    </message>
    <message>
      <source>The recipe's own</source>
      <translation>使用方案自带的算法</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>耗时</translation>
    </message>
    <message>
      <source>Under a minute for a million characters.</source>
      <translation>一百万字不到一分钟。</translation>
    </message>
    <message>
      <source>When</source>
      <translation>时间</translation>
    </message>
    <message>
      <source>You can go on reviewing meanwhile. Your decisions are kept, and the result is a new version that you can take back on the Models page.</source>
      <translation>其间您可以继续校对。您的判定都会保留；结果是一个新版本，随时可在“模型”页退回。</translation>
    </message>
  </context>
  <context>
    <name>Welcome</name>
    <message>
      <source>A short, model-written text about tea, ready to review.</source>
      <translation>一篇由模型撰写的制茶短文，打开即可校对。</translation>
    </message>
    <message>
      <source>Go on at the sentence where you left off.</source>
      <translation>从上次停下的句子继续。</translation>
    </message>
    <message>
      <source>New project</source>
      <translation>新建项目</translation>
    </message>
    <message>
      <source>Open a project</source>
      <translation>打开项目</translation>
    </message>
    <message>
      <source>Or drop a file or a folder on this window to start a project with it.</source>
      <translation>也可以把文件或文件夹拖到此窗口，直接新建项目。</translation>
    </message>
    <message>
      <source>Read the short guide</source>
      <translation>阅读简明指南</translation>
    </message>
    <message>
      <source>Recent</source>
      <translation>最近的项目</translation>
    </message>
    <message>
      <source>Segment Chinese text into words, with a model that learns from you.</source>
      <translation>给中文分词，模型边用边向您学习。</translation>
    </message>
    <message>
      <source>Start with your own text, from files or the clipboard.</source>
      <translation>从文件或剪贴板导入您自己的文本。</translation>
    </message>
    <message>
      <source>Try the sample</source>
      <translation>试用示例</translation>
    </message>
  </context>
  <context>
    <name>WordListDialog</name>
    <message>
      <source>Import a word list</source>
      <translation>导入词表</translation>
    </message>
    <message>
      <source>Left out, because they could never match: {count:,}</source>
      <translation>有 {count:,} 条永远无法匹配，已略去：</translation>
    </message>
    <message>
      <source>There is no word to add.</source>
      <translation>没有可添加的词。</translation>
    </message>
    <message>
      <source>Trying it out on your text…</source>
      <translation>正在您的文本上试用…</translation>
    </message>
    <message>
      <source>Words in “{name}”: {count:,}</source>
      <translation>“{name}”中共有 {count:,} 个词</translation>
    </message>
  </context>
  <context>
    <name>Words</name>
    <message>
      <source>Binding</source>
      <translation>强制</translation>
    </message>
    <message>
      <source>Binding: always comes out as one word</source>
      <translation>强制：总是切成一个词</translation>
    </message>
    <message>
      <source>Hint</source>
      <translation>参考</translation>
    </message>
    <message>
      <source>Hint: sways the model, which still weighs the context</source>
      <translation>参考：影响模型，但模型仍会权衡语境</translation>
    </message>
    <message>
      <source>Rejected</source>
      <translation>已排除</translation>
    </message>
    <message>
      <source>Rejected: never proposed again; how it is cut does not change</source>
      <translation>排除：不再作为新词推荐，切法不受影响</translation>
    </message>
  </context>
  <context>
    <name>WordsPage</name>
    <message>
      <source>Frequencies</source>
      <translation>词频</translation>
    </message>
    <message>
      <source>My dictionary</source>
      <translation>我的词典</translation>
    </message>
    <message>
      <source>New words</source>
      <translation>新词</translation>
    </message>
    <message>
      <source>Parts of the Words page</source>
      <translation>“词语”页的各部分</translation>
    </message>
  </context>
  <context>
    <name>Workspace</name>
    <message>
      <source>&amp;Adapt to my text…</source>
      <translation>适应我的文本(&amp;A)…</translation>
    </message>
    <message>
      <source>&amp;Export…</source>
      <translation>导出(&amp;E)…</translation>
    </message>
    <message>
      <source>&amp;Import…</source>
      <translation>导入(&amp;I)…</translation>
    </message>
    <message>
      <source>&amp;Learn from my decisions now</source>
      <translation>立即学习我的判定(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Retrain fully…</source>
      <translation>完整重训(&amp;R)…</translation>
    </message>
    <message>
      <source>&amp;Search</source>
      <translation>搜索(&amp;S)</translation>
    </message>
    <message>
      <source>Adapt</source>
      <translation>适应文本</translation>
    </message>
    <message>
      <source>Add files, folders or copied text to the project</source>
      <translation>向项目添加文件、文件夹或复制的文本</translation>
    </message>
    <message>
      <source>Check the project for damage</source>
      <translation>检查项目是否损坏</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>导出</translation>
    </message>
    <message>
      <source>Export the model…</source>
      <translation>导出模型…</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>导入</translation>
    </message>
    <message>
      <source>Import from the clipboard…</source>
      <translation>从剪贴板导入…</translation>
    </message>
    <message>
      <source>Let the model learn the words of your text</source>
      <translation>让模型学习您文本中的词语</translation>
    </message>
    <message>
      <source>Models</source>
      <translation>模型</translation>
    </message>
    <message>
      <source>Pages</source>
      <translation>页面</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>重做</translation>
    </message>
    <message>
      <source>Redo: {action}</source>
      <translation>重做：{action}</translation>
    </message>
    <message>
      <source>Redone: {action}</source>
      <translation>已重做：{action}</translation>
    </message>
    <message>
      <source>Review</source>
      <translation>校对</translation>
    </message>
    <message>
      <source>Side panel</source>
      <translation>侧栏</translation>
    </message>
    <message>
      <source>Side panels</source>
      <translation>侧栏</translation>
    </message>
    <message>
      <source>Start from my own corpus…</source>
      <translation>从我的语料开始…</translation>
    </message>
    <message>
      <source>Stop the running job</source>
      <translation>停止当前任务</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>撤销</translation>
    </message>
    <message>
      <source>Undo: {action}</source>
      <translation>撤销：{action}</translation>
    </message>
    <message>
      <source>Undone: {action}</source>
      <translation>已撤销：{action}</translation>
    </message>
    <message>
      <source>Use a model file…</source>
      <translation>使用模型文件…</translation>
    </message>
    <message>
      <source>Use it anyway</source>
      <translation>仍然使用</translation>
    </message>
    <message>
      <source>Version {number} scores clearly worse than the one before it, so it is not in use.</source>
      <translation>版本 {number} 的得分明显低于前一版本，因此没有启用。</translation>
    </message>
    <message>
      <source>Write the segmented text to a file</source>
      <translation>把分好词的文本写入文件</translation>
    </message>
  </context>
  <context>
    <name>engine</name>
    <message>
      <source>A character and its tag on each line</source>
      <translation>每行一个字及其标记</translation>
    </message>
    <message>
      <source>A confidence lies between 0 and 1, and {value} does not.</source>
      <translation>置信度应在 0 到 1 之间，{value} 超出了范围。</translation>
    </message>
    <message>
      <source>A document needs a name.</source>
      <translation>文档名称不能为空。</translation>
    </message>
    <message>
      <source>A model is already being trained. Wait for it, or cancel it.</source>
      <translation>已有模型正在训练。请稍候，或先取消。</translation>
    </message>
    <message>
      <source>A sentence can be split only between two of its characters.</source>
      <translation>只能在句中的两个字之间拆分句子。</translation>
    </message>
    <message>
      <source>A split takes three shares, for training, development and test, such as 80, 10, 10.</source>
      <translation>划分需要三个比例，依次为训练集、开发集和测试集，例如 80, 10, 10。</translation>
    </message>
    <message>
      <source>A word on each line</source>
      <translation>每行一词</translation>
    </message>
    <message>
      <source>Accept a word</source>
      <translation>收录词语</translation>
    </message>
    <message>
      <source>Accessor variety and new words (Wu and others, 2014)</source>
      <translation>邻接多样性与新词（Wu 等，2014）</translation>
    </message>
    <message>
      <source>Adapt</source>
      <translation>适应文本</translation>
    </message>
    <message>
      <source>Adapting to the text</source>
      <translation>正在适应文本</translation>
    </message>
    <message>
      <source>Answer a question</source>
      <translation>回答问题</translation>
    </message>
    <message>
      <source>Apply to all</source>
      <translation>应用到全部</translation>
    </message>
    <message>
      <source>Ask skipped questions again</source>
      <translation>重问跳过的问题</translation>
    </message>
    <message>
      <source>Best of all methods</source>
      <translation>综合各法之长</translation>
    </message>
    <message>
      <source>Big5 (HKSCS)</source>
      <translation>Big5 (HKSCS)</translation>
    </message>
    <message>
      <source>Bring back</source>
      <translation>恢复</translation>
    </message>
    <message>
      <source>CRFsuite's working files could not be written: {cause}.</source>
      <translation>无法写入 CRFsuite 的临时文件：{cause}。</translation>
    </message>
    <message>
      <source>CRFsuite, AROW</source>
      <translation>CRFsuite，AROW</translation>
    </message>
    <message>
      <source>CRFsuite, L-BFGS (slow)</source>
      <translation>CRFsuite，L-BFGS（慢）</translation>
    </message>
    <message>
      <source>CRFsuite, averaged perceptron</source>
      <translation>CRFsuite，平均感知机</translation>
    </message>
    <message>
      <source>CRFsuite, passive-aggressive</source>
      <translation>CRFsuite，被动攻击算法（PA）</translation>
    </message>
    <message>
      <source>CRFsuite, stochastic gradient descent</source>
      <translation>CRFsuite，随机梯度下降</translation>
    </message>
    <message>
      <source>CSV table</source>
      <translation>CSV 表格</translation>
    </message>
    <message>
      <source>CSV, a row for each sentence</source>
      <translation>CSV，每句一条记录</translation>
    </message>
    <message>
      <source>CSV, a row for each word</source>
      <translation>CSV，每词一条记录</translation>
    </message>
    <message>
      <source>Change dictionary</source>
      <translation>修改词典</translation>
    </message>
    <message>
      <source>Change role</source>
      <translation>更改用途</translation>
    </message>
    <message>
      <source>Change the dictionary</source>
      <translation>修改词典</translation>
    </message>
    <message>
      <source>Characters only</source>
      <translation>仅用字特征</translation>
    </message>
    <message>
      <source>Checking the file</source>
      <translation>正在检查文件</translation>
    </message>
    <message>
      <source>Checking the text</source>
      <translation>正在检查文本</translation>
    </message>
    <message>
      <source>Checking the versions</source>
      <translation>正在检查各版本</translation>
    </message>
    <message>
      <source>Chi-square bootstrapping (Chang and Han, 2010)</source>
      <translation>卡方自举（Chang 与 Han，2010）</translation>
    </message>
    <message>
      <source>Clear decisions</source>
      <translation>清除判定</translation>
    </message>
    <message>
      <source>Co-training</source>
      <translation>协同训练</translation>
    </message>
    <message>
      <source>Co-training by gaps</source>
      <translation>按字间协同训练</translation>
    </message>
    <message>
      <source>Co-training by sentences (Yang and Vozila, 2013)</source>
      <translation>按句协同训练（Yang 与 Vozila，2013）</translation>
    </message>
    <message>
      <source>CoNLL-U</source>
      <translation>CoNLL-U</translation>
    </message>
    <message>
      <source>Collecting features</source>
      <translation>正在提取特征</translation>
    </message>
    <message>
      <source>Comparing decisions</source>
      <translation>正在比对判定</translation>
    </message>
    <message>
      <source>Comparing segmentations</source>
      <translation>正在比对切分</translation>
    </message>
    <message>
      <source>Comparing versions</source>
      <translation>正在比较版本</translation>
    </message>
    <message>
      <source>Confirm</source>
      <translation>确认</translation>
    </message>
    <message>
      <source>Counting the text</source>
      <translation>正在统计文本</translation>
    </message>
    <message>
      <source>Counting words</source>
      <translation>正在统计词频</translation>
    </message>
    <message>
      <source>Decide</source>
      <translation>判定</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>关闭提示</translation>
    </message>
    <message>
      <source>EUC-KR</source>
      <translation>EUC-KR</translation>
    </message>
    <message>
      <source>Excel holds at most {limit} characters in a cell, and “{text}…” has more. Choose CSV or another format.</source>
      <translation>Excel 的单元格最多容纳 {limit} 个字符，而“{text}…”超出了上限。请改用 CSV 或其他格式。</translation>
    </message>
    <message>
      <source>Excel workbook</source>
      <translation>Excel 工作簿</translation>
    </message>
    <message>
      <source>Excel, a row for each sentence</source>
      <translation>Excel，每句一条记录</translation>
    </message>
    <message>
      <source>Excel, a row for each word</source>
      <translation>Excel，每词一条记录</translation>
    </message>
    <message>
      <source>Exporting</source>
      <translation>正在导出</translation>
    </message>
    <message>
      <source>Files that are no known kind of document were left out: {count}, such as “{name}”.</source>
      <translation>有 {count} 个文件不是可识别的文档，已略去，例如“{name}”。</translation>
    </message>
    <message>
      <source>Finding new words</source>
      <translation>正在发现新词</translation>
    </message>
    <message>
      <source>Finishing an import</source>
      <translation>正在完成导入</translation>
    </message>
    <message>
      <source>Flag</source>
      <translation>旗标</translation>
    </message>
    <message>
      <source>GB18030 (GBK, GB2312)</source>
      <translation>GB18030 (GBK, GB2312)</translation>
    </message>
    <message>
      <source>Gap {gap} lies beside a space or begins the sentence, so it always splits.</source>
      <translation>字间 {gap} 紧邻空格或位于句首，因此总是切开。</translation>
    </message>
    <message>
      <source>Gap {gap} lies inside one written character (“{around}”) and cannot be split.</source>
      <translation>字间 {gap} 位于同一个字形（“{around}”）内部，不能切开。</translation>
    </message>
    <message>
      <source>Helps a little on a new field whose terms recur.</source>
      <translation>对术语反复出现的新领域略有帮助。</translation>
    </message>
    <message>
      <source>Helps a little when the corpus is small and the raw text is of the same field.</source>
      <translation>语料较少、且生语料属于同一领域时略有帮助。</translation>
    </message>
    <message>
      <source>Helps on a new field with many new words, even with little raw text.</source>
      <translation>对新词很多的新领域有帮助，生语料不多也可以。</translation>
    </message>
    <message>
      <source>Helps on a new field, by grouping pairs of characters that keep like company.</source>
      <translation>把语境相近的二字组合聚为一类，对新领域有帮助。</translation>
    </message>
    <message>
      <source>Helps when the corpus is small and there is much raw text.</source>
      <translation>语料较少而生语料很多时有帮助。</translation>
    </message>
    <message>
      <source>Helps when there are millions of characters of raw text, and a second text as well.</source>
      <translation>有数百万字的生语料、另外还有第二份文本时有帮助。</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>导入</translation>
    </message>
    <message>
      <source>Import second opinion</source>
      <translation>导入他人的切分</translation>
    </message>
    <message>
      <source>Importing</source>
      <translation>正在导入</translation>
    </message>
    <message>
      <source>JSON Lines</source>
      <translation>JSON Lines</translation>
    </message>
    <message>
      <source>JSON Lines (doccano)</source>
      <translation>JSON Lines (doccano)</translation>
    </message>
    <message>
      <source>KyTea partial annotation</source>
      <translation>KyTea 部分标注</translation>
    </message>
    <message>
      <source>Label Studio</source>
      <translation>Label Studio</translation>
    </message>
    <message>
      <source>Label distributions (Zhang and others, 2013)</source>
      <translation>标记分布（Zhang 等，2013）</translation>
    </message>
    <message>
      <source>Learning</source>
      <translation>正在学习</translation>
    </message>
    <message>
      <source>Learning from your decisions</source>
      <translation>正在学习您的判定</translation>
    </message>
    <message>
      <source>Line {line} of {name} does not fit the format {format}, at “{text}”. It should look like “{example}”. Mend the line, or choose another format.</source>
      <translation>{name} 第 {line} 行的“{text}”不符合 {format} 格式，应形如“{example}”。请修改该行，或改选其他格式。</translation>
    </message>
    <message>
      <source>Line {line} of {name} has more cells than the header. If a comma there is part of the text, put the cell in quotation marks.</source>
      <translation>{name} 第 {line} 行的单元格比表头多。如果其中的逗号是文本的一部分，请给该单元格加上引号。</translation>
    </message>
    <message>
      <source>Line {line} of {name} is not valid JSON. Mend it, or read the file as plain text.</source>
      <translation>{name} 第 {line} 行不是有效的 JSON。请修改，或按纯文本读取。</translation>
    </message>
    <message>
      <source>Line {line} of {name} was taken for the header, and the title above it was left out: “{title}”.</source>
      <translation>{name} 的第 {line} 行被当作表头，其上方的标题已略去：“{title}”。</translation>
    </message>
    <message>
      <source>Line {line} of “{name}” holds half of a character (a lone surrogate). Remove it and import again.</source>
      <translation>“{name}”第 {line} 行含有半个字符（孤立的代理项）。请删除后重新导入。</translation>
    </message>
    <message>
      <source>Make consistent</source>
      <translation>统一切法</translation>
    </message>
    <message>
      <source>Mapping bigrams</source>
      <translation>正在给二字组合聚类</translation>
    </message>
    <message>
      <source>Mark a difference as meant</source>
      <translation>标为有意区分</translation>
    </message>
    <message>
      <source>Markdown</source>
      <translation>Markdown</translation>
    </message>
    <message>
      <source>Matching sentences</source>
      <translation>正在对齐句子</translation>
    </message>
    <message>
      <source>Merge sentences</source>
      <translation>合并句子</translation>
    </message>
    <message>
      <source>No backup of “{path}” could be made ({detail}). The project is unharmed. Free some space, or name another folder in HANSEAM_BACKUPS.</source>
      <translation>无法备份“{path}”（{detail}）。项目本身完好。请腾出一些空间，或用 HANSEAM_BACKUPS 指定其他文件夹。</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>备注</translation>
    </message>
    <message>
      <source>Online CRF (quick)</source>
      <translation>在线 CRF（快）</translation>
    </message>
    <message>
      <source>PDF</source>
      <translation>PDF</translation>
    </message>
    <message>
      <source>Passive-aggressive</source>
      <translation>被动攻击算法（PA）</translation>
    </message>
    <message>
      <source>Plain text</source>
      <translation>纯文本</translation>
    </message>
    <message>
      <source>Preparing</source>
      <translation>正在准备</translation>
    </message>
    <message>
      <source>Reading</source>
      <translation>正在读取</translation>
    </message>
    <message>
      <source>Reading the file</source>
      <translation>正在读取文件</translation>
    </message>
    <message>
      <source>Reading the text</source>
      <translation>正在读取文本</translation>
    </message>
    <message>
      <source>Reject a word</source>
      <translation>排除词语</translation>
    </message>
    <message>
      <source>Remove document</source>
      <translation>移除文档</translation>
    </message>
    <message>
      <source>Remove from dictionary</source>
      <translation>从词典中移除</translation>
    </message>
    <message>
      <source>Remove second opinion</source>
      <translation>移除他人的切分</translation>
    </message>
    <message>
      <source>Rename document</source>
      <translation>重命名文档</translation>
    </message>
    <message>
      <source>Reopen</source>
      <translation>取消确认</translation>
    </message>
    <message>
      <source>Report a difference again</source>
      <translation>恢复不一致提醒</translation>
    </message>
    <message>
      <source>Restore version</source>
      <translation>恢复版本</translation>
    </message>
    <message>
      <source>Retrain</source>
      <translation>重训</translation>
    </message>
    <message>
      <source>Saving the new version</source>
      <translation>正在保存新版本</translation>
    </message>
    <message>
      <source>Scoring versions</source>
      <translation>正在给各版本评分</translation>
    </message>
    <message>
      <source>Searching</source>
      <translation>正在搜索</translation>
    </message>
    <message>
      <source>Self-organising maps (2010)</source>
      <translation>自组织映射（2010）</translation>
    </message>
    <message>
      <source>Sentence {number} has no gap {gap}: its gaps are 1 to {last}.</source>
      <translation>句子 {number} 没有字间 {gap}：它的字间编号是 1 到 {last}。</translation>
    </message>
    <message>
      <source>Settle a difference</source>
      <translation>裁定分歧</translation>
    </message>
    <message>
      <source>Shift JIS</source>
      <translation>Shift JIS</translation>
    </message>
    <message>
      <source>Skip a question</source>
      <translation>跳过问题</translation>
    </message>
    <message>
      <source>Some pages of {name} have no text and may be scans ({count} in all, the first is page {page}).</source>
      <translation>{name} 有 {count} 页没有文字，可能是扫描件（最早的是第 {page} 页）。</translation>
    </message>
    <message>
      <source>Split sentence</source>
      <translation>拆分句子</translation>
    </message>
    <message>
      <source>Structured SVM</source>
      <translation>结构化 SVM</translation>
    </message>
    <message>
      <source>TEI XML</source>
      <translation>TEI XML</translation>
    </message>
    <message>
      <source>The database reports: {complaint}</source>
      <translation>数据库报告：{complaint}</translation>
    </message>
    <message>
      <source>The disk is full, so the last change to “{path}” was not made. Earlier work is safe. Free some space and try again.</source>
      <translation>磁盘已满，对“{path}”的最后一次修改没有生效。此前的工作完好。请腾出一些空间后重试。</translation>
    </message>
    <message>
      <source>The encoding of {name} is not certain. Choose the one that reads right: {choices}.</source>
      <translation>无法确定 {name} 的编码。请选择显示正常的一种：{choices}。</translation>
    </message>
    <message>
      <source>The entry is empty.</source>
      <translation>词条是空的。</translation>
    </message>
    <message>
      <source>The folder {name} holds no documents. Choose one with text, Markdown, HTML, Word, PDF, CSV, Excel or JSON Lines files.</source>
      <translation>文件夹 {name} 中没有文档。请选择含有纯文本、Markdown、HTML、Word、PDF、CSV、Excel 或 JSON Lines 文件的文件夹。</translation>
    </message>
    <message>
      <source>The fonts of {name} do not say which characters they show, so its text cannot be copied. Run it through text recognition (OCR) first.</source>
      <translation>{name} 的字体没有注明所对应的字符，因此无法提取文字。请先做文字识别（OCR）。</translation>
    </message>
    <message>
      <source>The format of {name} is not certain. Choose one of: {choices}.</source>
      <translation>无法确定 {name} 的格式。请从中选择：{choices}。</translation>
    </message>
    <message>
      <source>The model could not be written to {path}: {cause}.</source>
      <translation>无法把模型写入 {path}：{cause}。</translation>
    </message>
    <message>
      <source>The model is damaged ({cause}). Copy or export it again.</source>
      <translation>模型已损坏（{cause}）。请重新复制或导出。</translation>
    </message>
    <message>
      <source>The model is damaged: its checksum does not match. Copy or export it again.</source>
      <translation>模型已损坏：校验和不符。请重新复制或导出。</translation>
    </message>
    <message>
      <source>The model {path} could not be read: {cause}.</source>
      <translation>无法读取模型 {path}：{cause}。</translation>
    </message>
    <message>
      <source>The most accurate on every field measured. Uses raw text if there is any.</source>
      <translation>在测试过的所有领域都最准确。有生语料时会加以利用。</translation>
    </message>
    <message>
      <source>The project has no document {number}.</source>
      <translation>项目中没有文档 {number}。</translation>
    </message>
    <message>
      <source>The project has no second opinion {number}.</source>
      <translation>项目中没有编号为 {number} 的他人切分。</translation>
    </message>
    <message>
      <source>The project has no sentence {number}. It may have been split, merged or removed.</source>
      <translation>项目中没有句子 {number}。它可能已被拆分、合并或移除。</translation>
    </message>
    <message>
      <source>The project has no text to export. Import some first.</source>
      <translation>项目中没有可导出的文本。请先导入。</translation>
    </message>
    <message>
      <source>The project has no version {number}. Choose one from its list of versions.</source>
      <translation>项目中没有版本 {number}。请从版本列表中选择。</translation>
    </message>
    <message>
      <source>The project “{path}” is closed. Open it again.</source>
      <translation>项目“{path}”已关闭。请重新打开。</translation>
    </message>
    <message>
      <source>The project “{path}” is damaged ({detail}), and this computer has no backup of it. Use another copy of the file.</source>
      <translation>项目“{path}”已损坏（{detail}），这台电脑上也没有它的备份。请改用该文件的其他副本。</translation>
    </message>
    <message>
      <source>The project “{path}” is damaged ({detail}). Its latest backup, from {time}, can take its place: open the project in the window, or run `hanseam project restore --backup`.</source>
      <translation>项目“{path}”已损坏（{detail}）。可以用 {time} 的最新备份代替它：请在窗口中打开该项目，或运行 `hanseam project restore --backup`。</translation>
    </message>
    <message>
      <source>The quickest to train and to run. Ignores raw text.</source>
      <translation>训练和分词都最快。不使用生语料。</translation>
    </message>
    <message>
      <source>The recipe “{name}” needs a second raw text from another field, at least {least} characters. Import one as background text (--other-raw on the command line).</source>
      <translation>训练方案“{name}”还需要一份其他领域的生语料，至少 {least} 字。请把它作为背景文本导入（命令行中用 --other-raw）。</translation>
    </message>
    <message>
      <source>The recipe “{name}” needs raw text of your field, at least {least} characters. Add some (--raw on the command line), or choose another recipe.</source>
      <translation>训练方案“{name}”需要本领域的生语料，至少 {least} 字。请添加一些（命令行中用 --raw），或改选其他方案。</translation>
    </message>
    <message>
      <source>The recipe “{recipe}” trains on a segmented corpus. Import one as the base corpus first, or adapt without choosing a recipe.</source>
      <translation>训练方案“{recipe}”需要已分词的语料。请先导入基础语料，或者不选方案，直接适应文本。</translation>
    </message>
    <message>
      <source>The results would overwrite the documents in {name}. Choose another folder.</source>
      <translation>结果会覆盖 {name} 中的文档。请另选文件夹。</translation>
    </message>
    <message>
      <source>The row that starts in line {line} of {name} has a quotation mark that is not closed or doubled. Mend it, or save the table again from a spreadsheet.</source>
      <translation>{name} 中从第 {line} 行开始的记录，有一个引号没有闭合或没有双写。请修改，或用电子表格软件重新保存。</translation>
    </message>
    <message>
      <source>The seed is {seed}, but it cannot be negative.</source>
      <translation>随机种子是 {seed}，但它不能为负数。</translation>
    </message>
    <message>
      <source>The table {table} holds a value of the wrong kind.</source>
      <translation>数据表 {table} 中有类型不对的值。</translation>
    </message>
    <message>
      <source>The table {table} refers to rows that are missing.</source>
      <translation>数据表 {table} 引用了不存在的记录。</translation>
    </message>
    <message>
      <source>The text of {name} was taken from its column “{column}”.</source>
      <translation>{name} 的文本取自“{column}”一列。</translation>
    </message>
    <message>
      <source>The texts differ at line {line} of the gold standard (“{gold}”), line {other} of the other (“{system}”). Both must hold the same characters.</source>
      <translation>两份文本不一致：标准答案第 {line} 行是“{gold}”，另一份第 {other} 行是“{system}”。两者的字符必须完全相同。</translation>
    </message>
    <message>
      <source>The texts differ at line {line}: the gold standard goes on with “{gold}”, but the other text has ended. Both must hold the same characters.</source>
      <translation>两份文本在第 {line} 行不一致：标准答案接着是“{gold}”，另一份却已结束。两者的字符必须完全相同。</translation>
    </message>
    <message>
      <source>The texts differ at line {line}: the gold standard has ended, but the other text goes on with “{system}”. Both must hold the same characters.</source>
      <translation>两份文本在第 {line} 行不一致：标准答案已经结束，另一份却接着是“{system}”。两者的字符必须完全相同。</translation>
    </message>
    <message>
      <source>The texts differ at line {line}: the gold standard has “{gold}” where the other has “{system}”. Both must hold the same characters.</source>
      <translation>两份文本在第 {line} 行不一致：标准答案是“{gold}”，另一份是“{system}”。两者的字符必须完全相同。</translation>
    </message>
    <message>
      <source>The training process stopped unexpectedly (code {code}). It may have run out of memory or disk space: try the online learner, or a smaller corpus.</source>
      <translation>训练进程意外终止（代码 {code}），可能是内存或磁盘空间不足。请改用在线学习算法，或换用较小的语料。</translation>
    </message>
    <message>
      <source>The words do not spell the sentence: “{rest}” is left over.</source>
      <translation>这些词拼不成原句：还剩下“{rest}”。</translation>
    </message>
    <message>
      <source>The words do not spell the sentence: “{word}” stands where it has “{found}”.</source>
      <translation>这些词拼不成原句：原句是“{found}”的地方成了“{word}”。</translation>
    </message>
    <message>
      <source>There is no format “{format}”. Choose one of: {choices}.</source>
      <translation>没有“{format}”这种格式。请从中选择：{choices}。</translation>
    </message>
    <message>
      <source>There is no learner “{name}”. Choose from: {names}.</source>
      <translation>没有“{name}”这种学习算法。请从中选择：{names}。</translation>
    </message>
    <message>
      <source>There is no project at “{path}”. Check the name, or make a new project.</source>
      <translation>“{path}”处没有项目。请核对名称，或新建项目。</translation>
    </message>
    <message>
      <source>There is no recipe “{name}”. Choose from: {names}.</source>
      <translation>没有“{name}”这种训练方案。请从中选择：{names}。</translation>
    </message>
    <message>
      <source>There is no sentence to export, so nothing was written. Confirm some sentences, or export all of them.</source>
      <translation>没有可导出的句子，因此没有写入任何内容。请先确认一些句子，或导出全部句子。</translation>
    </message>
    <message>
      <source>There is no status “{status}”. Choose one of: {choices}.</source>
      <translation>没有“{status}”这种状态。请从中选择：{choices}。</translation>
    </message>
    <message>
      <source>There is no text to adapt to. Import some first.</source>
      <translation>没有可供适应的文本。请先导入。</translation>
    </message>
    <message>
      <source>There is no view “{view}”: use final, char or word.</source>
      <translation>没有“{view}”这种结果，请使用 final、char 或 word。</translation>
    </message>
    <message>
      <source>There is nothing to apply. Select a word or a few words first.</source>
      <translation>没有可应用的内容。请先选中一个或几个词。</translation>
    </message>
    <message>
      <source>There is nothing to retrain on. Confirm some sentences, or import a segmented corpus as the base corpus.</source>
      <translation>没有可用于重训的材料。请先确认一些句子，或导入已分词语料作为基础语料。</translation>
    </message>
    <message>
      <source>There is nothing to score: the gold standard holds no words.</source>
      <translation>无法评分：标准答案中没有词。</translation>
    </message>
    <message>
      <source>There is too little text to adapt to: it needs at least {least} characters, and does best with 100,000 or more.</source>
      <translation>文本太少，无法适应：至少需要 {least} 字，十万字以上效果最好。</translation>
    </message>
    <message>
      <source>This computer has no backup of “{path}”.</source>
      <translation>这台电脑上没有“{path}”的备份。</translation>
    </message>
    <message>
      <source>This is more text than one model can hold: use at most about {limit} million characters at a time.</source>
      <translation>文本超出了一个模型的容量：每次最多约 {limit} 百万字。</translation>
    </message>
    <message>
      <source>This is not a Hanseam model. Model files end in .hsmodel.</source>
      <translation>这不是 Hanseam 模型。模型文件的扩展名是 .hsmodel。</translation>
    </message>
    <message>
      <source>This model was made by a newer Hanseam (format {version}). Update Hanseam to use it.</source>
      <translation>此模型由较新的 Hanseam 生成（格式 {version}）。请升级 Hanseam 后再使用。</translation>
    </message>
    <message>
      <source>This sentence ends its line, and only sentences of one line can be merged. If the text is wrapped in mid-paragraph, import it again with lines rejoined.</source>
      <translation>本句位于行末，而只有同一行的句子才能合并。如果文本是在段落中间换行的，请重新导入，并选择接回断开的行。</translation>
    </message>
    <message>
      <source>Training</source>
      <translation>正在训练</translation>
    </message>
    <message>
      <source>Training needs a segmented corpus of at least {least} sentences, and this one has {count}. A few thousand give a useful model.</source>
      <translation>训练需要至少 {least} 句的已分词语料，而这份只有 {count} 句。有几千句才能得到实用的模型。</translation>
    </message>
    <message>
      <source>Trying the dictionary</source>
      <translation>正在试用词典</translation>
    </message>
    <message>
      <source>UTF-16 BE</source>
      <translation>UTF-16 BE</translation>
    </message>
    <message>
      <source>UTF-16 LE</source>
      <translation>UTF-16 LE</translation>
    </message>
    <message>
      <source>UTF-8</source>
      <translation>UTF-8</translation>
    </message>
    <message>
      <source>Use model file</source>
      <translation>使用模型文件</translation>
    </message>
    <message>
      <source>Vaporetto partial annotation</source>
      <translation>Vaporetto 部分标注</translation>
    </message>
    <message>
      <source>Version {number} has lost its parent.</source>
      <translation>版本 {number} 所基于的版本已丢失。</translation>
    </message>
    <message>
      <source>Vertical (Sketch Engine, CWB)</source>
      <translation>竖排格式（Sketch Engine、CWB）</translation>
    </message>
    <message>
      <source>Web page</source>
      <translation>网页</translation>
    </message>
    <message>
      <source>Windows-1252</source>
      <translation>Windows-1252</translation>
    </message>
    <message>
      <source>Word document</source>
      <translation>Word 文档</translation>
    </message>
    <message>
      <source>Words and their counts</source>
      <translation>词及其频次</translation>
    </message>
    <message>
      <source>Words separated by spaces</source>
      <translation>词间加空格</translation>
    </message>
    <message>
      <source>Words with part-of-speech tags</source>
      <translation>词加词性标记</translation>
    </message>
    <message>
      <source>a few seconds</source>
      <translation>几秒钟</translation>
    </message>
    <message>
      <source>a minute or two</source>
      <translation>一两分钟</translation>
    </message>
    <message>
      <source>about a minute</source>
      <translation>约一分钟</translation>
    </message>
    <message>
      <source>about two minutes</source>
      <translation>约两分钟</translation>
    </message>
    <message>
      <source>jieba dictionary</source>
      <translation>jieba 词典</translation>
    </message>
    <message>
      <source>pkuseg dictionary</source>
      <translation>pkuseg 词典</translation>
    </message>
    <message>
      <source>under a minute</source>
      <translation>不到一分钟</translation>
    </message>
    <message>
      <source>under half a minute</source>
      <translation>不到半分钟</translation>
    </message>
    <message>
      <source>{name} cannot be read: {reason}. Check that it is whole and that you may open it.</source>
      <translation>无法读取 {name}：{reason}。请检查文件是否完整，以及您是否有权限打开。</translation>
    </message>
    <message>
      <source>{name} cannot be written: its folder does not exist. Make it, or choose another.</source>
      <translation>无法写入 {name}：所在的文件夹不存在。请先创建，或另选位置。</translation>
    </message>
    <message>
      <source>{name} cannot be written: the disk is full. Free some space and try again.</source>
      <translation>无法写入 {name}：磁盘已满。请腾出一些空间后重试。</translation>
    </message>
    <message>
      <source>{name} cannot be written: {reason}. Close it in other programs, or choose another place.</source>
      <translation>无法写入 {name}：{reason}。请在其他程序中关闭它，或另选位置。</translation>
    </message>
    <message>
      <source>{name} does not exist. Check its name and folder.</source>
      <translation>{name} 不存在。请核对文件名和文件夹。</translation>
    </message>
    <message>
      <source>{name} has a damaged byte in line {line}, at “{context}”: it is no character in {encoding}. Mend the line, choose another encoding, or go on with damaged bytes replaced.</source>
      <translation>{name} 第 {line} 行的“{context}”处有损坏的字节，它不是 {encoding} 中的字符。请修改该行、改选编码，或替换损坏的字节后继续。</translation>
    </message>
    <message>
      <source>{name} has a line of more than {limit} characters. Break it into lines.</source>
      <translation>{name} 中有一行超过了 {limit} 个字符。请把它分成多行。</translation>
    </message>
    <message>
      <source>{name} has no column “{column}”. Choose one of: {choices}.</source>
      <translation>{name} 没有“{column}”这一列。请从中选择：{choices}。</translation>
    </message>
    <message>
      <source>{name} has text in several columns. Choose one of: {choices}.</source>
      <translation>{name} 有多列含有文本。请从中选择：{choices}。</translation>
    </message>
    <message>
      <source>{name} holds no words. Choose a list with a word on each line.</source>
      <translation>{name} 中没有词。请选择每行一词的词表。</translation>
    </message>
    <message>
      <source>{name} is a PDF with no text in it, probably a scan. Run it through text recognition (OCR) first.</source>
      <translation>{name} 是不含文字的 PDF，很可能是扫描件。请先做文字识别（OCR）。</translation>
    </message>
    <message>
      <source>{name} is a folder. Choose a file.</source>
      <translation>{name} 是文件夹。请选择文件。</translation>
    </message>
    <message>
      <source>{name} is a folder. Give the name of a file.</source>
      <translation>{name} 是文件夹。请给出文件名。</translation>
    </message>
    <message>
      <source>{name} is a picture, not text. Run it through text recognition (OCR) first.</source>
      <translation>{name} 是图片，不是文本。请先做文字识别（OCR）。</translation>
    </message>
    <message>
      <source>{name} is a project or another database, not text. Export its text first.</source>
      <translation>{name} 是项目或其他数据库，不是文本。请先导出其中的文本。</translation>
    </message>
    <message>
      <source>{name} is a project, and would be overwritten. Choose another name.</source>
      <translation>{name} 是一个项目，这样会把它覆盖。请另取名称。</translation>
    </message>
    <message>
      <source>{name} is a {format} file, which cannot be read in the chosen format. Let the format be detected, or save the file as plain text.</source>
      <translation>{name} 是 {format} 文件，无法按所选格式读取。请改用自动识别，或把文件另存为纯文本。</translation>
    </message>
    <message>
      <source>{name} is an archive, not text. Unpack it and choose the files in it.</source>
      <translation>{name} 是压缩包，不是文本。请先解压，再选择其中的文件。</translation>
    </message>
    <message>
      <source>{name} is an old or password-protected Office file (doc, xls, rtf). Save it as docx, xlsx or plain text, without a password.</source>
      <translation>{name} 是旧版或设有密码的 Office 文件（doc、xls、rtf）。请另存为不带密码的 docx、xlsx 或纯文本。</translation>
    </message>
    <message>
      <source>{name} is damaged or no {format} file. If it is plain text, choose the format txt.</source>
      <translation>{name} 已损坏，或者不是 {format} 文件。如果它是纯文本，请选择 txt 格式。</translation>
    </message>
    <message>
      <source>{name} is damaged, or is no {format} file. Open it in the program that made it, and save it again or as plain text.</source>
      <translation>{name} 已损坏，或者不是 {format} 文件。请用生成它的程序打开，重新保存或另存为纯文本。</translation>
    </message>
    <message>
      <source>{name} is empty. Choose a file with text in it.</source>
      <translation>{name} 是空的。请选择有文字的文件。</translation>
    </message>
    <message>
      <source>{name} is larger than {limit} MB, the most that is read at once. Divide it into smaller files.</source>
      <translation>{name} 超过了单次读取的上限 {limit} MB。请把它分成较小的文件。</translation>
    </message>
    <message>
      <source>{name} is nested deeper than the limit of {limit} levels. Save it as plain text.</source>
      <translation>{name} 的嵌套超过了 {limit} 层的上限。请另存为纯文本。</translation>
    </message>
    <message>
      <source>{name} is not a text file, or is in an encoding that cannot be detected. Save it as UTF-8 text, or name its encoding.</source>
      <translation>{name} 不是文本文件，或者无法识别其编码。请另存为 UTF-8 文本，或指定编码。</translation>
    </message>
    <message>
      <source>{name} is not segmented: it looks like raw text, with no word boundaries. Use it as raw text, or choose a file with spaces between the words.</source>
      <translation>{name} 没有分词：看起来是不带词界的生语料。请把它作为生语料使用，或选择词间有空格的文件。</translation>
    </message>
    <message>
      <source>{name} is protected by a password. Save a copy without one.</source>
      <translation>{name} 设有密码。请另存一份不带密码的副本。</translation>
    </message>
    <message>
      <source>{name} spans more than the limit of {limit} cells. Copy its text into a new table.</source>
      <translation>{name} 的范围超过了 {limit} 个单元格的上限。请把其中的文本复制到新表格。</translation>
    </message>
    <message>
      <source>{name} unpacks to more than the limit of {limit} MB. Save its text in smaller files.</source>
      <translation>{name} 解压后超过了 {limit} MB 的上限。请把其中的文本分存为较小的文件。</translation>
    </message>
    <message>
      <source>{name}: damaged bytes were replaced by “�” ({count} in all, the first in line {line}).</source>
      <translation>{name}：共有 {count} 处损坏的字节已替换为“�”（第一处在第 {line} 行）。</translation>
    </message>
    <message>
      <source>“{encoding}” is not an encoding. Choose one such as {choices}.</source>
      <translation>“{encoding}”不是编码名称。请选择 {choices} 等编码。</translation>
    </message>
    <message>
      <source>“{entry}” holds a space, and a space always splits. Enter its parts one by one.</source>
      <translation>“{entry}”含有空格，而空格处总是切开。请分别输入各部分。</translation>
    </message>
    <message>
      <source>“{entry}…” is longer than {limit} characters, the most that an entry may have.</source>
      <translation>“{entry}…”超过了词条长度的上限 {limit} 字。</translation>
    </message>
    <message>
      <source>“{name}” has no sentence in common with this project. A second opinion is a segmentation of the same text: import that text first.</source>
      <translation>“{name}”与本项目没有相同的句子。用于比对的必须是同一文本的切分：请先导入该文本。</translation>
    </message>
    <message>
      <source>“{name}” holds no text.</source>
      <translation>“{name}”中没有文字。</translation>
    </message>
    <message>
      <source>“{name}” is still being imported. Export when that has finished.</source>
      <translation>“{name}”还在导入。请等导入完成后再导出。</translation>
    </message>
    <message>
      <source>“{name}” was left out. {reason}</source>
      <translation>“{name}”没有导入。{reason}</translation>
    </message>
    <message>
      <source>“{name}” was left out: it has the same text as the document “{other}”.</source>
      <translation>“{name}”没有导入：它与文档“{other}”内容相同。</translation>
    </message>
    <message>
      <source>“{name}”, line {line}: a confirmed sentence has an undecided gap.</source>
      <translation>“{name}”第 {line} 行：已确认的句子中有未判定的字间。</translation>
    </message>
    <message>
      <source>“{name}”, line {line}: a sentence differs from the document's text.</source>
      <translation>“{name}”第 {line} 行：有句子与文档原文不符。</translation>
    </message>
    <message>
      <source>“{name}”, line {line}: two sentences overlap.</source>
      <translation>“{name}”第 {line} 行：有两个句子相互重叠。</translation>
    </message>
    <message>
      <source>“{name}”: {count} characters belong to no sentence.</source>
      <translation>“{name}”：有 {count} 个字不属于任何句子。</translation>
    </message>
    <message>
      <source>“{path}” already exists. Open it, or choose another name.</source>
      <translation>“{path}”已经存在。请打开它，或另取名称。</translation>
    </message>
    <message>
      <source>“{path}” could not be read or written ({detail}), so the last change was not made. Check that the disk is connected and not full, and try again.</source>
      <translation>无法读写“{path}”（{detail}），最后一次修改没有生效。请确认磁盘没有断开、也没有写满，然后重试。</translation>
    </message>
    <message>
      <source>“{path}” is already open in another window or program. Close it there first.</source>
      <translation>“{path}”已在另一个窗口或程序中打开。请先在那里关闭。</translation>
    </message>
    <message>
      <source>“{path}” is not a Hanseam project. Choose a .hanseam file, or make a new project and import this into it.</source>
      <translation>“{path}”不是 Hanseam 项目。请选择 .hanseam 文件，或新建项目后把它导入。</translation>
    </message>
    <message>
      <source>“{path}” is the project itself. Choose another file.</source>
      <translation>“{path}”就是项目本身。请选择其他文件。</translation>
    </message>
    <message>
      <source>“{path}” or its folder is read-only. Use a copy in a folder that you may write to.</source>
      <translation>“{path}”或其文件夹是只读的。请复制到可写入的文件夹后再使用。</translation>
    </message>
    <message>
      <source>“{path}” was moved, renamed or deleted while open, so the last change was not made. Earlier work is in the file. Put it back, or close the project and open it at its new place.</source>
      <translation>“{path}”在打开期间被移动、重命名或删除，最后一次修改没有生效。此前的工作都在文件里。请把它放回原处，或关闭项目后从新位置打开。</translation>
    </message>
    <message>
      <source>“{path}” was not opened: it holds database code (“{detail}”) that Hanseam never writes. Ask its sender for an unaltered copy.</source>
      <translation>没有打开“{path}”：其中含有 Hanseam 从不写入的数据库代码（“{detail}”）。请向提供者索取未经改动的副本。</translation>
    </message>
    <message>
      <source>“{path}” was saved by a newer Hanseam (format {detail}). Update Hanseam to open it.</source>
      <translation>“{path}”由较新的 Hanseam 保存（格式 {detail}）。请升级 Hanseam 后再打开。</translation>
    </message>
  </context>
</TS>
