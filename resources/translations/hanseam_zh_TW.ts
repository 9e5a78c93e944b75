<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_TW" sourcelanguage="en">
  <context>
    <name>ChangeList</name>
    <message>
      <source>Changed words</source>
      <translation>有變化的詞</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>例句</translation>
    </message>
    <message>
      <source>Places</source>
      <translation>處數</translation>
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
      <translation>檔案類型：</translation>
    </message>
  </context>
  <context>
    <name>CompareDialog</name>
    <message>
      <source>Both versions are cutting your text…</source>
      <translation>兩個版本正在切分您的文本…</translation>
    </message>
    <message>
      <source>Choose two different versions.</source>
      <translation>請選擇兩個不同的版本。</translation>
    </message>
    <message>
      <source>Compare versions</source>
      <translation>比較版本</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>差值</translation>
    </message>
    <message>
      <source>Double-click a line to open its sentence</source>
      <translation>按兩下一行即可開啟所在的句子</translation>
    </message>
    <message>
      <source>First version</source>
      <translation>前一版本</translation>
    </message>
    <message>
      <source>For scores, confirm check sentences or import a test on the Progress page.</source>
      <translation>要查看得分，請在「進展」頁確認抽檢句或匯入測試集。</translation>
    </message>
    <message>
      <source>Places cut differently: {places:,} · Sentences: {sentences:,}</source>
      <translation>切法不同：{places:,} 處 · 涉及 {sentences:,} 句</translation>
    </message>
    <message>
      <source>Precision {precision:.1f} · Recall {recall:.1f}</source>
      <translation>精確率 {precision:.1f} · 召回率 {recall:.1f}</translation>
    </message>
    <message>
      <source>Second version</source>
      <translation>後一版本</translation>
    </message>
    <message>
      <source>The two versions cut your text alike.</source>
      <translation>兩個版本對您文本的切分完全相同。</translation>
    </message>
    <message>
      <source>There is only one version so far. Adapting or correcting makes more.</source>
      <translation>目前只有一個版本。適應文本或校對之後會產生新版本。</translation>
    </message>
    <message>
      <source>Version {number} · {origin}</source>
      <translation>版本 {number} · {origin}</translation>
    </message>
    <message>
      <source>Word F of version {number}</source>
      <translation>版本 {number} 的斷詞 F 值</translation>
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
      <translation>套用到全部 {total:,} 處…</translation>
    </message>
    <message>
      <source>Apply to all…</source>
      <translation>套用到全部…</translation>
    </message>
    <message>
      <source>By left context</source>
      <translation>依左側語境</translation>
    </message>
    <message>
      <source>By right context</source>
      <translation>依右側語境</translation>
    </message>
    <message>
      <source>Click a word or select some text first.</source>
      <translation>請先點選一個詞，或選取一段文字。</translation>
    </message>
    <message>
      <source>Click a word, or type one above, to see everywhere it occurs.</source>
      <translation>點選一個詞，或在上方輸入，即可查看它出現的所有位置。</translation>
    </message>
    <message>
      <source>Concordance</source>
      <translation>語境檢索</translation>
    </message>
    <message>
      <source>Concordance (Ctrl+K)</source>
      <translation>語境檢索 (Ctrl+K)</translation>
    </message>
    <message>
      <source>Cut as</source>
      <translation>切法</translation>
    </message>
    <message>
      <source>Cut every occurrence the same way (Ctrl+D)</source>
      <translation>讓所有出現之處採用同一切法 (Ctrl+D)</translation>
    </message>
    <message>
      <source>Decided</source>
      <translation>已判定</translation>
    </message>
    <message>
      <source>Found: {total:,}</source>
      <translation>共 {total:,} 處</translation>
    </message>
    <message>
      <source>Grouped by cut</source>
      <translation>依切法分組</translation>
    </message>
    <message>
      <source>How it is cut</source>
      <translation>各種切法</translation>
    </message>
    <message>
      <source>In document order</source>
      <translation>依原文順序</translation>
    </message>
    <message>
      <source>Look up in the concordance</source>
      <translation>在語境檢索中尋找</translation>
    </message>
    <message>
      <source>Order of the lines</source>
      <translation>各行的順序</translation>
    </message>
    <message>
      <source>Places</source>
      <translation>處數</translation>
    </message>
    <message>
      <source>Searching…</source>
      <translation>正在搜尋…</translation>
    </message>
    <message>
      <source>The lines and counts are an even sample.</source>
      <translation>所列各行和數字來自均勻抽樣。</translation>
    </message>
    <message>
      <source>{shown:,} of {total:,}</source>
      <translation>{shown:,} / {total:,} 處</translation>
    </message>
    <message>
      <source>“{text}” does not occur in your text.</source>
      <translation>您的文本中沒有「{text}」。</translation>
    </message>
  </context>
  <context>
    <name>ConsistencyPage</name>
    <message>
      <source>Also list differences marked as meant</source>
      <translation>同時列出已標為有意區分的字串</translation>
    </message>
    <message>
      <source>But also</source>
      <translation>其他切法</translation>
    </message>
    <message>
      <source>Comparing your decisions…</source>
      <translation>正在比對您的判定…</translation>
    </message>
    <message>
      <source>Cut every ticked place as</source>
      <translation>把勾選的各處統一切為</translation>
    </message>
    <message>
      <source>Double-click a line to open its sentence</source>
      <translation>按兩下一行即可開啟所在的句子</translation>
    </message>
    <message>
      <source>It is cut differently even between the same neighbours: likely a slip.</source>
      <translation>前後的字完全相同，切法卻不一樣，很可能是失誤。</translation>
    </message>
    <message>
      <source>List differences marked as meant</source>
      <translation>列出已標為有意區分的字串</translation>
    </message>
    <message>
      <source>Marked as meant: report it again</source>
      <translation>已標為有意區分：恢復提醒</translation>
    </message>
    <message>
      <source>No inconsistencies</source>
      <translation>沒有不一致之處</translation>
    </message>
    <message>
      <source>No ticked place is cut otherwise.</source>
      <translation>勾選的各處已經都是這種切法。</translation>
    </message>
    <message>
      <source>Strings cut in more than one way</source>
      <translation>切法不一致的字串</translation>
    </message>
    <message>
      <source>Strings cut in more than one way, the likeliest slips first: {count:,}</source>
      <translation>切法不一致的字串共 {count:,} 個，最像失誤的排在前面</translation>
    </message>
    <message>
      <source>The difference is meant: leave it</source>
      <translation>這是有意區分，保持不變</translation>
    </message>
    <message>
      <source>The rarer cuts come first. Untick the places that are right as they are.</source>
      <translation>少見的切法排在前面。無需改動的請取消勾選。</translation>
    </message>
    <message>
      <source>Usually</source>
      <translation>常見切法</translation>
    </message>
    <message>
      <source>When your decisions, or a segmented corpus that you import, cut the same string in more than one way, it is listed here, the likeliest slips first.</source>
      <translation>如果同一字串在您的判定或匯入的已斷詞語料中有不同切法，就會列在這裡，最像失誤的排在前面。</translation>
    </message>
    <message>
      <source>Where it was decided</source>
      <translation>已判定的各處</translation>
    </message>
  </context>
  <context>
    <name>CurvePlot</name>
    <message>
      <source>Gaps decided</source>
      <translation>已判定的字間數</translation>
    </message>
    <message>
      <source>Plot of F against decisions</source>
      <translation>F 值隨判定數量變化的曲線</translation>
    </message>
    <message>
      <source>Version {number}</source>
      <translation>版本 {number}</translation>
    </message>
    <message>
      <source>Word F</source>
      <translation>斷詞 F 值</translation>
    </message>
  </context>
  <context>
    <name>Desk</name>
    <message>
      <source>Add a note (N)</source>
      <translation>新增備註 (N)</translation>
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
      <translation>抽檢句 · {document}，第 {line:,} 行</translation>
    </message>
    <message>
      <source>Confirm</source>
      <translation>確認</translation>
    </message>
    <message>
      <source>Confirmed</source>
      <translation>已確認</translation>
    </message>
    <message>
      <source>Disputed gap (mark {number} of {marks})</source>
      <translation>有分歧的字間（第 {number} 個疑點，共 {marks} 個）</translation>
    </message>
    <message>
      <source>Flag to come back to (F)</source>
      <translation>加旗標，留待再看 (F)</translation>
    </message>
    <message>
      <source>Getting the model ready. The very first time, this can take a minute.</source>
      <translation>正在準備模型。首次使用可能需要一分鐘。</translation>
    </message>
    <message>
      <source>Marks left: {marks} (Tab goes to the next)</source>
      <translation>還有 {marks} 個疑點（按 Tab 跳到下一個）</translation>
    </message>
    <message>
      <source>No marks left: Enter confirms</source>
      <translation>已無疑點，按 Enter 確認</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>備註</translation>
    </message>
    <message>
      <source>Split, merge and more</source>
      <translation>拆分、合併及其他操作</translation>
    </message>
    <message>
      <source>The model cannot be used. Choose another version on the Models page.</source>
      <translation>此模型無法使用。請在「模型」頁改選其他版本。</translation>
    </message>
    <message>
      <source>The sentence is right as shown; go on (Enter)</source>
      <translation>本句切分無誤，轉到下一句 (Enter)</translation>
    </message>
    <message>
      <source>Unsure gap (mark {number} of {marks})</source>
      <translation>不確定的字間（第 {number} 個疑點，共 {marks} 個）</translation>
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
      <translation>關閉</translation>
    </message>
  </context>
  <context>
    <name>DictionaryPart</name>
    <message>
      <source>Add a word…</source>
      <translation>新增詞條…</translation>
    </message>
    <message>
      <source>Add the terms of your field, or import a glossary: a word on each line, a jieba dictionary, CSV or Excel. You see what would change before anything does.</source>
      <translation>新增本領域的術語，或匯入詞表：每行一詞的文本、jieba 詞典、CSV 或 Excel 均可。套用之前，您會先看到它帶來的變化。</translation>
    </message>
    <message>
      <source>Edit…</source>
      <translation>編輯…</translation>
    </message>
    <message>
      <source>Entries: {count:,}</source>
      <translation>共 {count:,} 條</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>例句</translation>
    </message>
    <message>
      <source>Find in the dictionary</source>
      <translation>在詞典中尋找</translation>
    </message>
    <message>
      <source>Hints and binding</source>
      <translation>參考與強制</translation>
    </message>
    <message>
      <source>Import a word list</source>
      <translation>匯入詞表</translation>
    </message>
    <message>
      <source>Import a word list…</source>
      <translation>匯入詞表…</translation>
    </message>
    <message>
      <source>Import…</source>
      <translation>匯入…</translation>
    </message>
    <message>
      <source>In the list: {key}</source>
      <translation>在清單中按 {key}</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>類別</translation>
    </message>
    <message>
      <source>Kind of entry</source>
      <translation>詞條類別</translation>
    </message>
    <message>
      <source>Make a hint</source>
      <translation>改為參考詞條</translation>
    </message>
    <message>
      <source>Make a hint…</source>
      <translation>改為參考…</translation>
    </message>
    <message>
      <source>Make binding</source>
      <translation>改為強制詞條</translation>
    </message>
    <message>
      <source>Make binding…</source>
      <translation>改為強制…</translation>
    </message>
    <message>
      <source>My dictionary</source>
      <translation>我的詞典</translation>
    </message>
    <message>
      <source>No such entry.</source>
      <translation>沒有符合條件的詞條。</translation>
    </message>
    <message>
      <source>Part of speech</source>
      <translation>詞性</translation>
    </message>
    <message>
      <source>Reading the dictionary…</source>
      <translation>正在讀取詞典…</translation>
    </message>
    <message>
      <source>Remove from the dictionary</source>
      <translation>從詞典中移除</translation>
    </message>
    <message>
      <source>Remove…</source>
      <translation>移除…</translation>
    </message>
    <message>
      <source>Word</source>
      <translation>詞</translation>
    </message>
    <message>
      <source>Word lists (*.txt *.tsv *.csv *.xlsx *.dic *.dict);;All files (*)</source>
      <translation>詞表 (*.txt *.tsv *.csv *.xlsx *.dic *.dict);;所有檔案 (*)</translation>
    </message>
    <message>
      <source>Your dictionary is empty</source>
      <translation>您的詞典還是空的</translation>
    </message>
    <message>
      <source>dictionary</source>
      <translation>詞典</translation>
    </message>
  </context>
  <context>
    <name>EffectDialog</name>
    <message>
      <source>Afterwards</source>
      <translation>套用後</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>套用</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>類別</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>現在</translation>
    </message>
    <message>
      <source>Places that would change: {places:,}. Your own decisions stay as they are.</source>
      <translation>將有 {places:,} 處發生變化。您自己的判定保持不變。</translation>
    </message>
    <message>
      <source>The dictionary is changed. Ctrl+Z takes it back.</source>
      <translation>詞典已修改。按 Ctrl+Z 可復原。</translation>
    </message>
    <message>
      <source>Trying it out on your text…</source>
      <translation>正在您的文本上試用…</translation>
    </message>
    <message>
      <source>Your text would be cut as it is now.</source>
      <translation>您的文本切分不會有變化。</translation>
    </message>
  </context>
  <context>
    <name>EntryDialog</name>
    <message>
      <source>Add a word</source>
      <translation>新增詞條</translation>
    </message>
    <message>
      <source>Edit the entry</source>
      <translation>編輯詞條</translation>
    </message>
    <message>
      <source>Part of speech</source>
      <translation>詞性</translation>
    </message>
    <message>
      <source>Type a word to see what it would change.</source>
      <translation>輸入一個詞，看看它會帶來什麼變化。</translation>
    </message>
    <message>
      <source>Word</source>
      <translation>詞</translation>
    </message>
  </context>
  <context>
    <name>Examples</name>
    <message>
      <source>Double-click a line to open its sentence</source>
      <translation>按兩下一行即可開啟所在的句子</translation>
    </message>
    <message>
      <source>It does not occur in your text.</source>
      <translation>您的文本中沒有出現。</translation>
    </message>
    <message>
      <source>It occurs nowhere else.</source>
      <translation>別處沒有出現。</translation>
    </message>
  </context>
  <context>
    <name>ExportButton</name>
    <message>
      <source>Export words</source>
      <translation>匯出詞表</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>匯出…</translation>
    </message>
    <message>
      <source>Words written to “{name}”: {count:,}</source>
      <translation>已將 {count:,} 個詞寫入「{name}」</translation>
    </message>
  </context>
  <context>
    <name>ExportDialog</name>
    <message>
      <source>&amp;Documents</source>
      <translation>文件(&amp;D)</translation>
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
      <translation>句子的信心值取決於其中最沒把握的字間。已確認的句子總會保留。</translation>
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
      <translation>您已確認：{confirmed:,} 句
模型切分：至多 {unconfirmed:,} 句</translation>
    </message>
    <message>
      <source>Confirmed by you: {confirmed:,}
Cut by the model: {unconfirmed:,}</source>
      <translation>您已確認：{confirmed:,} 句
模型切分：{unconfirmed:,} 句</translation>
    </message>
    <message>
      <source>Confirmed only</source>
      <translation>僅已確認的</translation>
    </message>
    <message>
      <source>Development</source>
      <translation>開發集</translation>
    </message>
    <message>
      <source>Documents</source>
      <translation>文件</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>匯出</translation>
    </message>
    <message>
      <source>Export into a folder</source>
      <translation>匯出到資料夾</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>匯出…</translation>
    </message>
    <message>
      <source>Flagged only</source>
      <translation>僅有旗標的</translation>
    </message>
    <message>
      <source>Flagged sentences: {unconfirmed:,}</source>
      <translation>有旗標的句子：{unconfirmed:,} 句</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>格式</translation>
    </message>
    <message>
      <source>Leave out those below a confidence of</source>
      <translation>略去信心值低於此值的句子</translation>
    </message>
    <message>
      <source>Lowest confidence</source>
      <translation>最低信心值</translation>
    </message>
    <message>
      <source>One file for each document</source>
      <translation>每個文件單獨一個檔案</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>預覽</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>隨機種子</translation>
    </message>
    <message>
      <source>Replace them</source>
      <translation>取代</translation>
    </message>
    <message>
      <source>Sentences</source>
      <translation>句子</translation>
    </message>
    <message>
      <source>Split into training, development and test</source>
      <translation>劃分為訓練集、開發集和測試集</translation>
    </message>
    <message>
      <source>Test</source>
      <translation>測試集</translation>
    </message>
    <message>
      <source>There are no sentences of this kind to export.</source>
      <translation>沒有這類句子可供匯出。</translation>
    </message>
    <message>
      <source>These files exist already:</source>
      <translation>以下檔案已經存在：</translation>
    </message>
    <message>
      <source>Unconfirmed only</source>
      <translation>僅未確認的</translation>
    </message>
    <message>
      <source>{project}-segmented</source>
      <translation>{project}-已斷詞</translation>
    </message>
  </context>
  <context>
    <name>FrequenciesPart</name>
    <message>
      <source>Confirmed sentences only</source>
      <translation>僅統計已確認的句子</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>次數</translation>
    </message>
    <message>
      <source>Counting the words…</source>
      <translation>正在統計詞頻…</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>例句</translation>
    </message>
    <message>
      <source>Find a word</source>
      <translation>尋找詞語</translation>
    </message>
    <message>
      <source>Frequencies</source>
      <translation>詞頻</translation>
    </message>
    <message>
      <source>No sentence is confirmed yet.</source>
      <translation>還沒有已確認的句子。</translation>
    </message>
    <message>
      <source>No such word.</source>
      <translation>沒有這個詞。</translation>
    </message>
    <message>
      <source>Per million</source>
      <translation>每百萬詞</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>排名</translation>
    </message>
    <message>
      <source>Tokens: {tokens:,} · Different words: {types:,}</source>
      <translation>詞次：{tokens:,} · 詞型：{types:,}</translation>
    </message>
    <message>
      <source>With punctuation</source>
      <translation>包含標點</translation>
    </message>
    <message>
      <source>Word</source>
      <translation>詞</translation>
    </message>
    <message>
      <source>frequencies</source>
      <translation>詞頻</translation>
    </message>
  </context>
  <context>
    <name>GuideWindow</name>
    <message>
      <source>Contents</source>
      <translation>目錄</translation>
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
      <translation>符合您斷詞標準的已斷詞語料，將用來訓練新模型。</translation>
    </message>
    <message>
      <source>A segmented text that the model is scored on and never learns from.</source>
      <translation>只用來給模型評分的已斷詞文本，模型絕不會從中學習。</translation>
    </message>
    <message>
      <source>Add a folder</source>
      <translation>新增資料夾</translation>
    </message>
    <message>
      <source>Add a folder…</source>
      <translation>新增資料夾…</translation>
    </message>
    <message>
      <source>Add files</source>
      <translation>新增檔案</translation>
    </message>
    <message>
      <source>Add files…</source>
      <translation>新增檔案…</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>所有檔案</translation>
    </message>
    <message>
      <source>Changes apply to every file</source>
      <translation>更改適用於所有檔案</translation>
    </message>
    <message>
      <source>Characters</source>
      <translation>字數</translation>
    </message>
    <message>
      <source>Documents and corpora</source>
      <translation>文件與語料</translation>
    </message>
    <message>
      <source>Documents: {documents:,}, characters: {characters:,}</source>
      <translation>{documents:,} 個文件，共 {characters:,} 字</translation>
    </message>
    <message>
      <source>Drop files or folders here, or choose them above.

Plain text, Word, PDF, HTML, Markdown, CSV, Excel and JSON Lines are read, and so are segmented corpora.</source>
      <translation>把檔案或資料夾拖曳到這裡，或在上方選擇。

可讀取純文字、Word、PDF、HTML、Markdown、CSV、Excel、JSON Lines，以及已斷詞的語料。</translation>
    </message>
    <message>
      <source>File</source>
      <translation>檔案</translation>
    </message>
    <message>
      <source>Files to import</source>
      <translation>要匯入的檔案</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>匯入</translation>
    </message>
    <message>
      <source>Leave out</source>
      <translation>移出清單</translation>
    </message>
    <message>
      <source>Paste text</source>
      <translation>貼上文本</translation>
    </message>
    <message>
      <source>Pasted text</source>
      <translation>貼上的文本</translation>
    </message>
    <message>
      <source>Pasted text is raw text. Import a corpus from its file.</source>
      <translation>貼上的文本只能作為生語料。已斷詞的語料請從檔案匯入。</translation>
    </message>
    <message>
      <source>Raw text that some of the recipes under Advanced contrast with yours.</source>
      <translation>「進階」中的某些訓練方案會拿這份生語料與您的文本作對比。</translation>
    </message>
    <message>
      <source>Reading: {done:,} of {all:,}</source>
      <translation>正在讀取：{done:,} / {all:,}</translation>
    </message>
    <message>
      <source>The clipboard holds no text. Copy some, and paste again.</source>
      <translation>剪貼簿裡沒有文本。請先複製，再貼上。</translation>
    </message>
    <message>
      <source>Use as</source>
      <translation>用途</translation>
    </message>
    <message>
      <source>You review it, the model adapts to it, and it is what you export.</source>
      <translation>供您校對、讓模型適應，也是最後匯出的內容。</translation>
    </message>
    <message>
      <source>left out unless settled: {number:,}</source>
      <translation>{number:,} 個尚待處理，否則不匯入</translation>
    </message>
    <message>
      <source>other files passed over: {number:,}</source>
      <translation>另有 {number:,} 個檔案已略過</translation>
    </message>
    <message>
      <source>unreadable</source>
      <translation>無法讀取</translation>
    </message>
    <message>
      <source>your choice</source>
      <translation>請您選擇</translation>
    </message>
    <message>
      <source>{characters:,}, segmented</source>
      <translation>{characters:,}，已斷詞</translation>
    </message>
  </context>
  <context>
    <name>JobBar</name>
    <message>
      <source>Working</source>
      <translation>處理中</translation>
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
      <translation>有分歧（三角）：字模型與詞模型意見不一。
不確定（圓圈）：兩者一致，但把握不大。</translation>
    </message>
    <message>
      <source>Meaning of the marks</source>
      <translation>記號的含義</translation>
    </message>
    <message>
      <source>Unsure</source>
      <translation>不確定</translation>
    </message>
    <message>
      <source>You joined</source>
      <translation>您已連接</translation>
    </message>
    <message>
      <source>You split</source>
      <translation>您已切開</translation>
    </message>
  </context>
  <context>
    <name>MainWindow</name>
    <message>
      <source>All files</source>
      <translation>所有檔案</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <source>Click between two characters to split or join them. Enter confirms.</source>
      <translation>點選兩字之間即可切開或連接，按 Enter 確認。</translation>
    </message>
    <message>
      <source>Hanseam projects</source>
      <translation>Hanseam 專案</translation>
    </message>
    <message>
      <source>My corpus</source>
      <translation>我的語料庫</translation>
    </message>
    <message>
      <source>Open a project</source>
      <translation>開啟專案</translation>
    </message>
    <message>
      <source>Tea (model-written)</source>
      <translation>製茶（由模型撰寫）</translation>
    </message>
    <message>
      <source>The project “{name}” is damaged. Its latest backup, from {time}, can take its place. The damaged file is kept beside it.</source>
      <translation>專案「{name}」已損壞。可以用 {time} 的最新備份代替它，損壞的檔案會保留在同一資料夾中。</translation>
    </message>
    <message>
      <source>This computer has no Chinese font, so Chinese text will show as boxes. On Debian or Ubuntu, install the package fonts-noto-cjk. On Windows, add “Chinese (Simplified) Supplemental Fonts” under Settings, Optional features. Elsewhere, install the free font Noto Sans CJK. Then start Hanseam again.</source>
      <translation>這台電腦沒有中文字型，中文會顯示為方框。Debian 或 Ubuntu 請安裝 fonts-noto-cjk；Windows 請在「設定」的「選用功能」中新增「繁體中文補充字型」；其他系統請安裝免費字型 Noto Sans CJK。然後重新啟動 Hanseam。</translation>
    </message>
    <message>
      <source>Use the backup</source>
      <translation>使用備份</translation>
    </message>
    <message>
      <source>Where should the new project be kept?</source>
      <translation>新專案儲存在哪裡？</translation>
    </message>
    <message>
      <source>Your work is saved as you go, in {path}</source>
      <translation>您的工作會隨時儲存到 {path}</translation>
    </message>
  </context>
  <context>
    <name>Menus</name>
    <message>
      <source>&amp;About Hanseam</source>
      <translation>關於 Hanseam(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Close the project</source>
      <translation>關閉專案(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Dark</source>
      <translation>深色(&amp;D)</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>編輯(&amp;E)</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>檔案(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>說明(&amp;H)</translation>
    </message>
    <message>
      <source>&amp;Keyboard and mouse</source>
      <translation>鍵盤與滑鼠(&amp;K)</translation>
    </message>
    <message>
      <source>&amp;Language</source>
      <translation>語言(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Light</source>
      <translation>淺色(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Model</source>
      <translation>模型(&amp;M)</translation>
    </message>
    <message>
      <source>&amp;New project…</source>
      <translation>新增專案(&amp;N)…</translation>
    </message>
    <message>
      <source>&amp;Open a project…</source>
      <translation>開啟專案(&amp;O)…</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>結束(&amp;Q)</translation>
    </message>
    <message>
      <source>&amp;Theme</source>
      <translation>主題(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>檢視(&amp;V)</translation>
    </message>
    <message>
      <source>A workbench for making segmented Chinese corpora. Your text never leaves this computer.

The starter models are trained on Universal Dependencies treebanks and use the CC-CEDICT dictionary, both under CC BY-SA 4.0.</source>
      <translation>製作中文斷詞語料的工作台。您的文本不會離開這台電腦。

初始模型用 Universal Dependencies 樹庫訓練，並使用 CC-CEDICT 詞典，兩者均以 CC BY-SA 4.0 授權。</translation>
    </message>
    <message>
      <source>Follow the system</source>
      <translation>跟隨系統</translation>
    </message>
    <message>
      <source>Larger menus and labels</source>
      <translation>放大選單和標籤</translation>
    </message>
    <message>
      <source>Larger text</source>
      <translation>放大內文</translation>
    </message>
    <message>
      <source>Open &amp;recent</source>
      <translation>最近開啟(&amp;R)</translation>
    </message>
    <message>
      <source>Open the log folder</source>
      <translation>開啟記錄檔資料夾</translation>
    </message>
    <message>
      <source>Smaller text</source>
      <translation>縮小內文</translation>
    </message>
    <message>
      <source>Try the &amp;sample</source>
      <translation>試用範例(&amp;S)</translation>
    </message>
    <message>
      <source>User &amp;guide</source>
      <translation>使用指南(&amp;G)</translation>
    </message>
    <message>
      <source>Usual text size</source>
      <translation>恢復內文大小</translation>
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
      <translation>確定</translation>
    </message>
    <message>
      <source>Open the log folder</source>
      <translation>開啟記錄檔資料夾</translation>
    </message>
    <message>
      <source>Something unexpected went wrong. Your decisions so far are saved, and you can go on. The details are in the log.</source>
      <translation>出現了意外錯誤。您先前的判定都已儲存，可以繼續工作。詳情見記錄檔。</translation>
    </message>
    <message>
      <source>There is not enough memory. Close other programs, or use less text.</source>
      <translation>記憶體不足。請關閉其他程式，或減少文本。</translation>
    </message>
    <message>
      <source>“{path}” cannot be used: {reason}</source>
      <translation>無法使用「{path}」：{reason}</translation>
    </message>
  </context>
  <context>
    <name>ModelsPage</name>
    <message>
      <source>Characters read: {number:,}</source>
      <translation>讀取字數：{number:,}</translation>
    </message>
    <message>
      <source>Compare with another…</source>
      <translation>與其他版本比較…</translation>
    </message>
    <message>
      <source>Each score is from the sentences that were held out when the version was made.</source>
      <translation>各版本的得分，依據的是產生該版本時留作評測的句子。</translation>
    </message>
    <message>
      <source>Export as a model file…</source>
      <translation>匯出為模型檔案…</translation>
    </message>
    <message>
      <source>F score</source>
      <translation>F 值</translation>
    </message>
    <message>
      <source>F score on today's held-out sentences: {score}</source>
      <translation>在現有評測句上的 F 值：{score}</translation>
    </message>
    <message>
      <source>F score: {score}</source>
      <translation>F 值：{score}</translation>
    </message>
    <message>
      <source>File: {name}</source>
      <translation>檔案：{name}</translation>
    </message>
    <message>
      <source>Follows version {number}</source>
      <translation>基於版本 {number}</translation>
    </message>
    <message>
      <source>For simplified characters</source>
      <translation>適用於簡體字</translation>
    </message>
    <message>
      <source>For traditional characters</source>
      <translation>適用於繁體字</translation>
    </message>
    <message>
      <source>It scored clearly worse, so it was not put to use.</source>
      <translation>得分明顯下降，因此沒有啟用。</translation>
    </message>
    <message>
      <source>Learner: {name}</source>
      <translation>學習演算法：{name}</translation>
    </message>
    <message>
      <source>Made</source>
      <translation>產生時間</translation>
    </message>
    <message>
      <source>Model versions</source>
      <translation>模型版本</translation>
    </message>
    <message>
      <source>No model yet</source>
      <translation>還沒有模型</translation>
    </message>
    <message>
      <source>Origin</source>
      <translation>來源</translation>
    </message>
    <message>
      <source>Precision {precision:.1f}, recall {recall:.1f}</source>
      <translation>精確率 {precision:.1f}，召回率 {recall:.1f}</translation>
    </message>
    <message>
      <source>Random seed: {number}</source>
      <translation>隨機種子：{number}</translation>
    </message>
    <message>
      <source>Recipe: {name}</source>
      <translation>訓練方案：{name}</translation>
    </message>
    <message>
      <source>Retrain fully…</source>
      <translation>完整重訓…</translation>
    </message>
    <message>
      <source>Sentences read: {number:,}</source>
      <translation>讀取句數：{number:,}</translation>
    </message>
    <message>
      <source>Sentences scored: {number:,}</source>
      <translation>評測句數：{number:,}</translation>
    </message>
    <message>
      <source>Size in the project: {size}</source>
      <translation>占用空間：{size}</translation>
    </message>
    <message>
      <source>Start from my own corpus…</source>
      <translation>從我的語料開始…</translation>
    </message>
    <message>
      <source>The first import picks a starter model for your text.</source>
      <translation>首次匯入時，會為您的文本選用合適的初始模型。</translation>
    </message>
    <message>
      <source>Use a model file…</source>
      <translation>使用模型檔案…</translation>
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
      <translation>在「校對」頁確認抽檢句，或匯入已斷詞文本作為測試集之後，各版本就會有得分。</translation>
    </message>
    <message>
      <source>Your gaps learned: {number:,}</source>
      <translation>已學習的字間判定：{number:,}</translation>
    </message>
    <message>
      <source>Your sentences learned</source>
      <translation>已學習的句子</translation>
    </message>
    <message>
      <source>held back</source>
      <translation>未啟用</translation>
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
      <translation>已適應您的文本</translation>
    </message>
    <message>
      <source>Background text from another field</source>
      <translation>其他領域的背景文本</translation>
    </message>
    <message>
      <source>Base corpus, which sets the standard</source>
      <translation>基礎語料（決定斷詞標準）</translation>
    </message>
    <message>
      <source>From a model file</source>
      <translation>來自模型檔案</translation>
    </message>
    <message>
      <source>Learned from your decisions</source>
      <translation>從您的判定中學得</translation>
    </message>
    <message>
      <source>My text, to be segmented</source>
      <translation>我的文本（待斷詞）</translation>
    </message>
    <message>
      <source>Retrained on all your decisions</source>
      <translation>用您的全部判定重訓</translation>
    </message>
    <message>
      <source>Starter model</source>
      <translation>初始模型</translation>
    </message>
    <message>
      <source>Test, which only scores the model</source>
      <translation>測試集（僅用於評分）</translation>
    </message>
    <message>
      <source>Trained on the base corpus</source>
      <translation>用基礎語料訓練</translation>
    </message>
  </context>
  <context>
    <name>NewWordsPart</name>
    <message>
      <source>A hint sways the model, which still weighs the context. A binding word always comes out whole. Your own decisions overrule both.</source>
      <translation>參考詞條會影響模型，但模型仍會權衡語境；強制詞條總是切成一個詞。您自己的判定優先於兩者。</translation>
    </message>
    <message>
      <source>Accept as a hint</source>
      <translation>收為參考詞條</translation>
    </message>
    <message>
      <source>Accept as binding</source>
      <translation>收為強制詞條</translation>
    </message>
    <message>
      <source>Accepted: {word}</source>
      <translation>已收錄：{word}</translation>
    </message>
    <message>
      <source>All that are left come out whole already.</source>
      <translation>剩下的都已經能切成一個詞。</translation>
    </message>
    <message>
      <source>Cohesion</source>
      <translation>凝固度</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>次數</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>例句</translation>
    </message>
    <message>
      <source>Hide those that come out whole already</source>
      <translation>隱藏已經能切成一個詞的</translation>
    </message>
    <message>
      <source>How firmly its characters hold together (mutual information, in bits)</source>
      <translation>內部各字結合的緊密程度（相互資訊，單位為位元）</translation>
    </message>
    <message>
      <source>How often it occurs</source>
      <translation>出現的次數</translation>
    </message>
    <message>
      <source>How varied its neighbours are (entropy, in bits)</source>
      <translation>左右鄰字的豐富程度（熵，單位為位元）</translation>
    </message>
    <message>
      <source>Likely words that the model does not know, best first: {count:,}</source>
      <translation>模型不認識的候選詞共 {count:,} 個，最像詞的排在前面</translation>
    </message>
    <message>
      <source>Looking for new words…</source>
      <translation>正在發現新詞…</translation>
    </message>
    <message>
      <source>New words</source>
      <translation>新詞</translation>
    </message>
    <message>
      <source>No new words</source>
      <translation>沒有新詞</translation>
    </message>
    <message>
      <source>Reject: not a word</source>
      <translation>排除：不是詞</translation>
    </message>
    <message>
      <source>Rejected: {word}</source>
      <translation>已排除：{word}</translation>
    </message>
    <message>
      <source>The model knows, or you have judged, each string that behaves like a word here. More text brings more to find.</source>
      <translation>這裡像詞的字串，不是模型已經認識，就是您已經處理過。匯入更多文本，就能發現更多新詞。</translation>
    </message>
    <message>
      <source>The share of its occurrences that come out as one word now</source>
      <translation>目前被切成一個詞的比例</translation>
    </message>
    <message>
      <source>Variety</source>
      <translation>自由度</translation>
    </message>
    <message>
      <source>Whole now</source>
      <translation>成詞比例</translation>
    </message>
    <message>
      <source>Word</source>
      <translation>詞</translation>
    </message>
    <message>
      <source>places that would change: {count:,}</source>
      <translation>將改變 {count:,} 處</translation>
    </message>
  </context>
  <context>
    <name>Notice</name>
    <message>
      <source>Dismiss</source>
      <translation>關閉提示</translation>
    </message>
  </context>
  <context>
    <name>Opinions</name>
    <message>
      <source>suggested</source>
      <translation>建議</translation>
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
      <translation>與您已確認句子的一致程度</translation>
    </message>
    <message>
      <source>Agreement, the model's suggestions included</source>
      <translation>一致程度（含模型的建議）</translation>
    </message>
    <message>
      <source>Characters of the file that are not in your text, and were left out: {count:,}</source>
      <translation>檔案中有 {count:,} 個字不在您的文本裡，已略去。</translation>
    </message>
    <message>
      <source>Compare with a colleague</source>
      <translation>與同事的切分比對</translation>
    </message>
    <message>
      <source>Compared with</source>
      <translation>比對對象</translation>
    </message>
    <message>
      <source>Comparing the two segmentations…</source>
      <translation>正在比對兩份切分…</translation>
    </message>
    <message>
      <source>Gaps that differ: {differing:,} of {gaps:,}</source>
      <translation>{gaps:,} 個字間中有 {differing:,} 個不同</translation>
    </message>
    <message>
      <source>Import a colleague's segmentation of the same text, or of a part of it. You see how far you agree (word F and Cohen's κ) and settle each difference. Nothing of yours changes until you do.</source>
      <translation>匯入同事對同一文本（或其中一部分）的切分，即可查看雙方的一致程度（斷詞 F 值和 Cohen κ 係數），並逐一裁定分歧。裁定之前，您的切分不會改變。</translation>
    </message>
    <message>
      <source>Import a second opinion</source>
      <translation>匯入他人的切分</translation>
    </message>
    <message>
      <source>Import a second opinion…</source>
      <translation>匯入他人的切分…</translation>
    </message>
    <message>
      <source>Import another…</source>
      <translation>再匯入一份…</translation>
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
      <translation>沒有完整切分的句子。</translation>
    </message>
    <message>
      <source>None of these sentences is confirmed yet.</source>
      <translation>這些句子都還沒有確認。</translation>
    </message>
    <message>
      <source>Open in Review</source>
      <translation>在校對頁開啟</translation>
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
      <translation>雙方切法不同的句子</translation>
    </message>
    <message>
      <source>Settle as shown</source>
      <translation>依目前切法裁定</translation>
    </message>
    <message>
      <source>Take theirs</source>
      <translation>採用對方切法</translation>
    </message>
    <message>
      <source>Whose segmentation</source>
      <translation>誰的切分</translation>
    </message>
    <message>
      <source>“{name}” is removed. Ctrl+Z brings it back.</source>
      <translation>已移除「{name}」。按 Ctrl+Z 可恢復。</translation>
    </message>
  </context>
  <context>
    <name>ProgressPage</name>
    <message>
      <source>Adapt, or correct some sentences, to see a gain.</source>
      <translation>適應文本或校對一些句子之後，即可看到提升。</translation>
    </message>
    <message>
      <source>Against version {number}: {verdict}</source>
      <translation>與版本 {number} 相比：{verdict}</translation>
    </message>
    <message>
      <source>Check sentences confirmed</source>
      <translation>已確認的抽檢句</translation>
    </message>
    <message>
      <source>Compare versions…</source>
      <translation>比較版本…</translation>
    </message>
    <message>
      <source>Confirm check sentences</source>
      <translation>確認抽檢句</translation>
    </message>
    <message>
      <source>Confirm more, for a narrower interval</source>
      <translation>多確認幾句，縮小區間</translation>
    </message>
    <message>
      <source>Gain so far</source>
      <translation>迄今的提升</translation>
    </message>
    <message>
      <source>Gaps</source>
      <translation>字間數</translation>
    </message>
    <message>
      <source>Import a test…</source>
      <translation>匯入測試集…</translation>
    </message>
    <message>
      <source>Is the work paying off?</source>
      <translation>校對有成效嗎？</translation>
    </message>
    <message>
      <source>No untouched sentence is left to set aside.</source>
      <translation>已經沒有未改動過的句子可供抽檢。</translation>
    </message>
    <message>
      <source>Scores of the versions</source>
      <translation>各版本的得分</translation>
    </message>
    <message>
      <source>Scoring the versions…</source>
      <translation>正在給各版本評分…</translation>
    </message>
    <message>
      <source>Set more aside</source>
      <translation>再抽取一些</translation>
    </message>
    <message>
      <source>This figure flatters the model: whoever confirms its suggestions lets some of its mistakes pass. For a figure to publish, import a test that was segmented without its help.</source>
      <translation>這個數字偏高：照著模型的建議來確認，難免會放過它的一些錯誤。如需用於發表，請匯入未借助該模型切分的測試集。</translation>
    </message>
    <message>
      <source>To measure the model, a few sentences are drawn at random and set aside. You confirm them like any others, but the model never learns from them. Twenty give a first figure. A segmented test of your own does the same.</source>
      <translation>為了衡量模型，系統會隨機抽出少量句子。您照常確認它們，但模型絕不會從中學習。確認二十句就能得到初步的數字。也可以改用您自己的已斷詞測試集。</translation>
    </message>
    <message>
      <source>Version</source>
      <translation>版本</translation>
    </message>
    <message>
      <source>Version {number}, with its 95% interval. Check sentences: {count:,}.</source>
      <translation>版本 {number}，附 95% 信賴區間。抽檢句共 {count:,} 句。</translation>
    </message>
    <message>
      <source>Version {number}, with its 95% interval. Test sentences: {count:,}.</source>
      <translation>版本 {number}，附 95% 信賴區間。測試句共 {count:,} 句。</translation>
    </message>
    <message>
      <source>Word F now</source>
      <translation>目前斷詞 F 值</translation>
    </message>
  </context>
  <context>
    <name>QuestionsPage</name>
    <message>
      <source>Answer a question first.</source>
      <translation>請先回答一個問題。</translation>
    </message>
    <message>
      <source>Answered: {count:,}</source>
      <translation>已回答 {count:,} 題</translation>
    </message>
    <message>
      <source>Apply to all…</source>
      <translation>套用到全部…</translation>
    </message>
    <message>
      <source>Ask skipped again ({count:,})</source>
      <translation>重問跳過的 {count:,} 題</translation>
    </message>
    <message>
      <source>Ask the skipped ones again</source>
      <translation>重問跳過的問題</translation>
    </message>
    <message>
      <source>Each place that the model doubts has been answered or skipped.</source>
      <translation>模型沒把握的地方，您都已回答或跳過。</translation>
    </message>
    <message>
      <source>How is “{text}” cut here?</source>
      <translation>這裡的「{text}」該怎麼切？</translation>
    </message>
    <message>
      <source>Last answer: {cut}</source>
      <translation>上一題：{cut}</translation>
    </message>
    <message>
      <source>Looking for the most useful questions…</source>
      <translation>正在尋找最有價值的問題…</translation>
    </message>
    <message>
      <source>No questions left</source>
      <translation>沒有問題了</translation>
    </message>
    <message>
      <source>None fits? Click the gaps in the sentence above.</source>
      <translation>都不對？請直接點選上面句子中的字間。</translation>
    </message>
    <message>
      <source>Open in Review</source>
      <translation>在校對頁開啟</translation>
    </message>
    <message>
      <source>Other occurrences</source>
      <translation>其他出現之處</translation>
    </message>
    <message>
      <source>Press the number of the right reading</source>
      <translation>按數字鍵選擇正確的切法</translation>
    </message>
    <message>
      <source>Skip</source>
      <translation>跳過</translation>
    </message>
    <message>
      <source>The sentence in question</source>
      <translation>問題所在的句子</translation>
    </message>
    <message>
      <source>a longer word</source>
      <translation>更長的詞</translation>
    </message>
    <message>
      <source>your own cut</source>
      <translation>您自己的切法</translation>
    </message>
    <message>
      <source>“{text}” occurs once in your text</source>
      <translation>「{text}」在您的文本中出現 1 次</translation>
    </message>
    <message>
      <source>“{text}” occurs {count:,} times in your text</source>
      <translation>「{text}」在您的文本中出現 {count:,} 次</translation>
    </message>
  </context>
  <context>
    <name>QuietNote</name>
    <message>
      <source>Once before, you chose “{earlier}” rather than “{now}”.</source>
      <translation>您之前有一次選的是「{earlier}」，而不是「{now}」。</translation>
    </message>
    <message>
      <source>{count:,} times before, you chose “{earlier}” rather than “{now}”.</source>
      <translation>您之前有 {count:,} 次選的是「{earlier}」，而不是「{now}」。</translation>
    </message>
  </context>
  <context>
    <name>Rack</name>
    <message>
      <source>&amp;Apply to all…</source>
      <translation>套用到全部(&amp;A)…</translation>
    </message>
    <message>
      <source>&amp;Compare versions…</source>
      <translation>比較版本(&amp;C)…</translation>
    </message>
    <message>
      <source>&amp;Concordance</source>
      <translation>語境檢索(&amp;C)</translation>
    </message>
    <message>
      <source>Choose a word on the Review page first.</source>
      <translation>請先在「校對」頁選擇一個詞。</translation>
    </message>
    <message>
      <source>Concordance</source>
      <translation>語境檢索</translation>
    </message>
    <message>
      <source>Consistency</source>
      <translation>一致性</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>進展</translation>
    </message>
    <message>
      <source>Questions</source>
      <translation>問答</translation>
    </message>
    <message>
      <source>Second opinion</source>
      <translation>雙人比對</translation>
    </message>
    <message>
      <source>Words</source>
      <translation>詞語</translation>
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
      <translation>所在欄(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Format</source>
      <translation>格式(&amp;F)</translation>
    </message>
    <message>
      <source>Already segmented: keep its word boundaries</source>
      <translation>已經斷詞：保留原有的詞界</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>所在欄</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>自動辨識</translation>
    </message>
    <message>
      <source>Detected: {what}</source>
      <translation>已辨識：{what}</translation>
    </message>
    <message>
      <source>E&amp;ncoding</source>
      <translation>編碼(&amp;N)</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>編碼</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>格式</translation>
    </message>
    <message>
      <source>Go on, and show each damaged character as {mark}</source>
      <translation>繼續讀取，把損壞的字元顯示為 {mark}</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>預覽</translation>
    </message>
    <message>
      <source>Reading…</source>
      <translation>正在讀取…</translation>
    </message>
    <message>
      <source>Rejoin lines that were wrapped in mid-paragraph</source>
      <translation>接回在段落中間斷開的行</translation>
    </message>
    <message>
      <source>The lines seem to break in the middle of paragraphs, as in text copied from a PDF. Unless they are rejoined, some words will be cut in two.</source>
      <translation>這些行似乎是在段落中間斷開的，從 PDF 複製的文本常常如此。若不接回，有些詞會被攔腰截斷。</translation>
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
      <translation>建議</translation>
    </message>
    <message>
      <source>word model</source>
      <translation>詞模型</translation>
    </message>
  </context>
  <context>
    <name>ReviewPage</name>
    <message>
      <source>Finding sentences</source>
      <translation>正在尋找句子</translation>
    </message>
    <message>
      <source>In document order</source>
      <translation>依原文順序</translation>
    </message>
    <message>
      <source>Lowest confidence first</source>
      <translation>信心值低的在前</translation>
    </message>
    <message>
      <source>Most useful first (queue)</source>
      <translation>最有價值的在前（佇列）</translation>
    </message>
    <message>
      <source>No sentence here contains “{text}”.</source>
      <translation>這裡沒有包含「{text}」的句子。</translation>
    </message>
    <message>
      <source>One moment…</source>
      <translation>請稍候…</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>順序</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>搜尋</translation>
    </message>
    <message>
      <source>Search the text</source>
      <translation>搜尋文本</translation>
    </message>
    <message>
      <source>Sentences: {number:,}</source>
      <translation>共 {number:,} 句</translation>
    </message>
    <message>
      <source>There are no sentences of this kind.</source>
      <translation>沒有這類句子。</translation>
    </message>
    <message>
      <source>There is no text to segment yet. Import some, or drop a file here.</source>
      <translation>還沒有待斷詞的文本。請匯入文本，或把檔案拖曳到這裡。</translation>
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
      <translation>本句的修改紀錄</translation>
    </message>
    <message>
      <source>Newest first. | is a gap that you split, ‿ one that you joined.</source>
      <translation>最新的在前。| 表示您切開的字間，‿ 表示您連接的字間。</translation>
    </message>
    <message>
      <source>Nothing has been done to this sentence yet.</source>
      <translation>本句還沒有任何改動。</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>結果</translation>
    </message>
    <message>
      <source>When</source>
      <translation>時間</translation>
    </message>
    <message>
      <source>{action} (undone)</source>
      <translation>{action}（已復原）</translation>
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
      <translation>確認</translation>
    </message>
    <message>
      <source>Copy with spaces</source>
      <translation>複製（詞間加空格）</translation>
    </message>
    <message>
      <source>Earlier states…</source>
      <translation>修改紀錄…</translation>
    </message>
    <message>
      <source>Flag or unflag</source>
      <translation>新增或取消旗標</translation>
    </message>
    <message>
      <source>Merge with the next sentence</source>
      <translation>與下一句合併</translation>
    </message>
    <message>
      <source>Split the sentence at the cursor</source>
      <translation>在游標處拆分句子</translation>
    </message>
    <message>
      <source>Take back the confirmation</source>
      <translation>取消確認</translation>
    </message>
    <message>
      <source>That was the last sentence in this list.</source>
      <translation>這已是清單中的最後一句。</translation>
    </message>
    <message>
      <source>Write a note</source>
      <translation>寫備註</translation>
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
      <translation>正在準備模型</translation>
    </message>
  </context>
  <context>
    <name>Shortcuts</name>
    <message>
      <source>Accept as a hint</source>
      <translation>收為參考詞條</translation>
    </message>
    <message>
      <source>Accept as binding</source>
      <translation>收為強制詞條</translation>
    </message>
    <message>
      <source>Answer with that reading</source>
      <translation>選用該切法</translation>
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
      <translation>把勾選的各處統一為該切法</translation>
    </message>
    <message>
      <source>Keep mine</source>
      <translation>保留我的切法</translation>
    </message>
    <message>
      <source>Lists</source>
      <translation>清單</translation>
    </message>
    <message>
      <source>Next part of the page</source>
      <translation>本頁的下一部分</translation>
    </message>
    <message>
      <source>Open in Review</source>
      <translation>在校對頁開啟</translation>
    </message>
    <message>
      <source>Open the line</source>
      <translation>開啟該行</translation>
    </message>
    <message>
      <source>Order by the next column</source>
      <translation>改依下一欄排序</translation>
    </message>
    <message>
      <source>Questions</source>
      <translation>問答</translation>
    </message>
    <message>
      <source>Reject</source>
      <translation>排除</translation>
    </message>
    <message>
      <source>Second opinion</source>
      <translation>雙人比對</translation>
    </message>
    <message>
      <source>Settle as shown</source>
      <translation>依目前切法裁定</translation>
    </message>
    <message>
      <source>Skip</source>
      <translation>跳過</translation>
    </message>
    <message>
      <source>Take theirs</source>
      <translation>採用對方切法</translation>
    </message>
    <message>
      <source>The difference is meant</source>
      <translation>標為有意區分</translation>
    </message>
    <message>
      <source>Tick or untick</source>
      <translation>勾選或取消勾選</translation>
    </message>
    <message>
      <source>Words</source>
      <translation>詞語</translation>
    </message>
  </context>
  <context>
    <name>ShortcutsDialog</name>
    <message>
      <source>Adapt to my text</source>
      <translation>適應我的文本</translation>
    </message>
    <message>
      <source>Anywhere</source>
      <translation>通用</translation>
    </message>
    <message>
      <source>Click a gap</source>
      <translation>點選字間</translation>
    </message>
    <message>
      <source>Click a word</source>
      <translation>點選詞語</translation>
    </message>
    <message>
      <source>Concordance, apply to all</source>
      <translation>語境檢索、套用到全部</translation>
    </message>
    <message>
      <source>Confirm the sentence and go on</source>
      <translation>確認本句並轉到下一句</translation>
    </message>
    <message>
      <source>Deciding</source>
      <translation>判定</translation>
    </message>
    <message>
      <source>Drag</source>
      <translation>拖曳</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>匯出</translation>
    </message>
    <message>
      <source>First, last gap</source>
      <translation>第一個、最後一個字間</translation>
    </message>
    <message>
      <source>First, last sentence</source>
      <translation>第一句、最後一句</translation>
    </message>
    <message>
      <source>Flag the sentence</source>
      <translation>給本句加旗標</translation>
    </message>
    <message>
      <source>Go to a page</source>
      <translation>切換頁面</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>匯入</translation>
    </message>
    <message>
      <source>Keyboard and mouse</source>
      <translation>鍵盤與滑鼠</translation>
    </message>
    <message>
      <source>Larger, smaller text</source>
      <translation>放大、縮小內文</translation>
    </message>
    <message>
      <source>Leave this gap to the model</source>
      <translation>把此字間交還給模型</translation>
    </message>
    <message>
      <source>Look it up in the concordance</source>
      <translation>查看它的語境檢索</translation>
    </message>
    <message>
      <source>Make the characters one word</source>
      <translation>把這些字合成一個詞</translation>
    </message>
    <message>
      <source>Merge with the next sentence</source>
      <translation>與下一句合併</translation>
    </message>
    <message>
      <source>Mouse</source>
      <translation>滑鼠</translation>
    </message>
    <message>
      <source>Moving</source>
      <translation>移動</translation>
    </message>
    <message>
      <source>Next part of the window</source>
      <translation>視窗的下一區域</translation>
    </message>
    <message>
      <source>Next, previous mark</source>
      <translation>下一個、上一個疑點</translation>
    </message>
    <message>
      <source>Other pages</source>
      <translation>其他頁面</translation>
    </message>
    <message>
      <source>Pick a reading</source>
      <translation>選擇切法</translation>
    </message>
    <message>
      <source>Previous, next gap</source>
      <translation>上一個、下一個字間</translation>
    </message>
    <message>
      <source>Previous, next sentence</source>
      <translation>上一句、下一句</translation>
    </message>
    <message>
      <source>Review</source>
      <translation>校對</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>搜尋</translation>
    </message>
    <message>
      <source>Select without changing anything</source>
      <translation>只選取，不作改動</translation>
    </message>
    <message>
      <source>Select; Space then makes one word</source>
      <translation>選取文字，再按空白鍵合成一個詞</translation>
    </message>
    <message>
      <source>Shift+drag</source>
      <translation>Shift+拖曳</translation>
    </message>
    <message>
      <source>Show or hide the side panel</source>
      <translation>顯示或隱藏側邊欄</translation>
    </message>
    <message>
      <source>Split or join</source>
      <translation>切開或連接</translation>
    </message>
    <message>
      <source>Split or join at the cursor</source>
      <translation>在游標處切開或連接</translation>
    </message>
    <message>
      <source>Split the sentence at the cursor</source>
      <translation>在游標處拆分句子</translation>
    </message>
    <message>
      <source>Stop the running job</source>
      <translation>停止目前的工作</translation>
    </message>
    <message>
      <source>The keys also work while a Chinese input method is on.</source>
      <translation>開著中文輸入法時，這些按鍵同樣有效。</translation>
    </message>
    <message>
      <source>Undo, redo</source>
      <translation>復原、重做</translation>
    </message>
    <message>
      <source>Write a note</source>
      <translation>寫備註</translation>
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
      <translation>有改動，但尚未確認</translation>
    </message>
    <message>
      <source>Check sample</source>
      <translation>抽檢句</translation>
    </message>
    <message>
      <source>Confirmed</source>
      <translation>已確認</translation>
    </message>
    <message>
      <source>Disputed or unsure</source>
      <translation>有分歧或不確定</translation>
    </message>
    <message>
      <source>Documents</source>
      <translation>文件</translation>
    </message>
    <message>
      <source>Drawn at random to score the model, which never learns from them</source>
      <translation>隨機抽出，用於給模型評分；模型絕不會從中學習</translation>
    </message>
    <message>
      <source>Flagged</source>
      <translation>有旗標</translation>
    </message>
    <message>
      <source>Name of the document:</source>
      <translation>文件名稱：</translation>
    </message>
    <message>
      <source>Not yet confirmed</source>
      <translation>尚未確認</translation>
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
      <translation>從專案中移除…</translation>
    </message>
    <message>
      <source>Remove “{name}” from the project? Undo brings it back, with your decisions. The file it came from is not touched.</source>
      <translation>要從專案中移除「{name}」嗎？復原即可連同您的判定一起恢復。原檔案不受影響。</translation>
    </message>
    <message>
      <source>Removing</source>
      <translation>正在移除</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>重新命名</translation>
    </message>
    <message>
      <source>Rename or remove a document</source>
      <translation>重新命名或移除文件</translation>
    </message>
    <message>
      <source>Rename…</source>
      <translation>重新命名…</translation>
    </message>
    <message>
      <source>Sentences: {sentences:,}, confirmed: {confirmed:,}</source>
      <translation>共 {sentences:,} 句，已確認 {confirmed:,} 句</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>顯示</translation>
    </message>
    <message>
      <source>To review</source>
      <translation>待校對</translation>
    </message>
    <message>
      <source>Use as</source>
      <translation>用途</translation>
    </message>
    <message>
      <source>Which sentences to show</source>
      <translation>顯示哪些句子</translation>
    </message>
    <message>
      <source>With a marked gap</source>
      <translation>含有疑點</translation>
    </message>
    <message>
      <source>With a note</source>
      <translation>有備註</translation>
    </message>
    <message>
      <source>base</source>
      <translation>基礎</translation>
    </message>
    <message>
      <source>other</source>
      <translation>背景</translation>
    </message>
    <message>
      <source>test</source>
      <translation>測試</translation>
    </message>
  </context>
  <context>
    <name>SpreadDialog</name>
    <message>
      <source>Apply</source>
      <translation>套用</translation>
    </message>
    <message>
      <source>Apply to all</source>
      <translation>套用到全部</translation>
    </message>
    <message>
      <source>Apply to {count:,}</source>
      <translation>套用到 {count:,} 處</translation>
    </message>
    <message>
      <source>As it is cut now</source>
      <translation>現在的切法</translation>
    </message>
    <message>
      <source>Click a gap to change the cut.</source>
      <translation>點選字間可修改切法。</translation>
    </message>
    <message>
      <source>Crosses a word boundary</source>
      <translation>跨越詞界</translation>
    </message>
    <message>
      <source>Cut each ticked place like this</source>
      <translation>把勾選的各處切成這樣</translation>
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
      <translation>共 {total:,} 處 · 切法將改變的 {changing:,} 處 · 可能不適用而未勾選的 {doubtful:,} 處</translation>
    </message>
    <message>
      <source>It does not occur in your text.</source>
      <translation>您的文本中沒有出現。</translation>
    </message>
    <message>
      <source>Occurrences</source>
      <translation>出現之處</translation>
    </message>
    <message>
      <source>Overlaps another</source>
      <translation>與另一處重疊</translation>
    </message>
    <message>
      <source>Remark</source>
      <translation>說明</translation>
    </message>
    <message>
      <source>Searching…</source>
      <translation>正在搜尋…</translation>
    </message>
    <message>
      <source>Space ticks or unticks a line.</source>
      <translation>按空白鍵勾選或取消勾選。</translation>
    </message>
    <message>
      <source>The cut to apply</source>
      <translation>要套用的切法</translation>
    </message>
    <message>
      <source>Tick all</source>
      <translation>全選</translation>
    </message>
    <message>
      <source>Untick all</source>
      <translation>全不選</translation>
    </message>
    <message>
      <source>Will change</source>
      <translation>將會改變</translation>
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
      <translation>進展</translation>
    </message>
    <message>
      <source>Version {number} · {origin}</source>
      <translation>版本 {number} · {origin}</translation>
    </message>
    <message>
      <source>{confirmed:,} of {sentences:,} confirmed</source>
      <translation>已確認 {confirmed:,} / {sentences:,} 句</translation>
    </message>
  </context>
  <context>
    <name>Tasks</name>
    <message>
      <source>A model is being trained. Wait for it, or cancel it in the status bar.</source>
      <translation>正在訓練模型。請稍候，或在狀態列中取消。</translation>
    </message>
    <message>
      <source>Adapt lets the model learn their words.</source>
      <translation>點選「適應文本」，讓模型學習其中的詞語。</translation>
    </message>
    <message>
      <source>Adapting</source>
      <translation>正在適應文本</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>所有檔案</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was written.</source>
      <translation>已取消，沒有寫入任何內容。</translation>
    </message>
    <message>
      <source>Cancelled. The model is as it was.</source>
      <translation>已取消，模型保持原樣。</translation>
    </message>
    <message>
      <source>Checking the project</source>
      <translation>正在檢查專案</translation>
    </message>
    <message>
      <source>Done. Version {number} now marks the unconfirmed sentences.</source>
      <translation>完成。未確認的句子現在由版本 {number} 切分。</translation>
    </message>
    <message>
      <source>Export the model</source>
      <translation>匯出模型</translation>
    </message>
    <message>
      <source>Exporting</source>
      <translation>正在匯出</translation>
    </message>
    <message>
      <source>Exporting the model</source>
      <translation>正在匯出模型</translation>
    </message>
    <message>
      <source>Hanseam models</source>
      <translation>Hanseam 模型</translation>
    </message>
    <message>
      <source>Import it again</source>
      <translation>仍然匯入</translation>
    </message>
    <message>
      <source>Importing</source>
      <translation>正在匯入</translation>
    </message>
    <message>
      <source>Learning</source>
      <translation>正在學習</translation>
    </message>
    <message>
      <source>Leave it out</source>
      <translation>不匯入</translation>
    </message>
    <message>
      <source>Reading the model</source>
      <translation>正在讀取模型</translation>
    </message>
    <message>
      <source>Restoring a version</source>
      <translation>正在恢復版本</translation>
    </message>
    <message>
      <source>Retraining</source>
      <translation>正在重訓</translation>
    </message>
    <message>
      <source>Sentences imported: {count:,}.</source>
      <translation>已匯入 {count:,} 句。</translation>
    </message>
    <message>
      <source>Show the folder</source>
      <translation>開啟所在資料夾</translation>
    </message>
    <message>
      <source>The export is written.

Sentences confirmed by you: {confirmed:,}
Cut by the model: {unconfirmed:,}
Left out: {left_out:,}</source>
      <translation>匯出完成。

您已確認：{confirmed:,} 句
模型切分：{unconfirmed:,} 句
未匯出：{left_out:,} 句</translation>
    </message>
    <message>
      <source>The import was cancelled.</source>
      <translation>匯入已取消。</translation>
    </message>
    <message>
      <source>The model file is in use as version {number}.</source>
      <translation>該模型檔案已作為版本 {number} 啟用。</translation>
    </message>
    <message>
      <source>The model has learned all your decisions.</source>
      <translation>模型已學習了您的全部判定。</translation>
    </message>
    <message>
      <source>The model is written to {path}</source>
      <translation>模型已寫入 {path}</translation>
    </message>
    <message>
      <source>The project is damaged. Export your confirmed sentences now, and import them into a new project.</source>
      <translation>專案已損壞。請立即匯出已確認的句子，再把它們匯入新專案。</translation>
    </message>
    <message>
      <source>The project is sound.</source>
      <translation>專案完好無損。</translation>
    </message>
    <message>
      <source>This text is already in the project, so it was left out:</source>
      <translation>以下文本已在專案中，因此沒有匯入：</translation>
    </message>
    <message>
      <source>Use a model file</source>
      <translation>使用模型檔案</translation>
    </message>
    <message>
      <source>Version {number} is in use. Your decisions are unchanged.</source>
      <translation>已啟用版本 {number}。您的判定沒有改變。</translation>
    </message>
    <message>
      <source>“{name}” has the same text as “{other}”</source>
      <translation>「{name}」與「{other}」內容相同</translation>
    </message>
  </context>
  <context>
    <name>Tool</name>
    <message>
      <source>Import a text, and this page fills itself.</source>
      <translation>匯入文本之後，這裡就會有內容。</translation>
    </message>
    <message>
      <source>No text yet</source>
      <translation>還沒有文本</translation>
    </message>
    <message>
      <source>Try again</source>
      <translation>重試</translation>
    </message>
  </context>
  <context>
    <name>Tools</name>
    <message>
      <source>Clearly better</source>
      <translation>明顯更好</translation>
    </message>
    <message>
      <source>Clearly worse</source>
      <translation>明顯更差</translation>
    </message>
    <message>
      <source>Left out, because they overlap or have changed since: {count:,}.</source>
      <translation>另有 {count:,} 處因相互重疊或已有改動而略過。</translation>
    </message>
    <message>
      <source>No clear difference on these sentences</source>
      <translation>在這些句子上沒有明顯差別</translation>
    </message>
    <message>
      <source>Places now cut as “{cut}”: {count:,}. Ctrl+Z takes it back.</source>
      <translation>已將 {count:,} 處切為「{cut}」。按 Ctrl+Z 可復原。</translation>
    </message>
    <message>
      <source>Read it all the same</source>
      <translation>仍然讀取</translation>
    </message>
  </context>
  <context>
    <name>TrainingDialog</name>
    <message>
      <source>&amp;Learner</source>
      <translation>學習演算法(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Recipe</source>
      <translation>訓練方案(&amp;R)</translation>
    </message>
    <message>
      <source>A new model is trained from the start on your base corpus ({characters:,} characters) and all your decisions. It will cut words the way that corpus does.</source>
      <translation>將用您的基礎語料（{characters:,} 字）和全部判定從頭訓練新模型。它會按照該語料的標準斷詞。</translation>
    </message>
    <message>
      <source>Adapt to my text</source>
      <translation>適應我的文本</translation>
    </message>
    <message>
      <source>Advanced</source>
      <translation>進階</translation>
    </message>
    <message>
      <source>Always. It needs no segmented corpus.</source>
      <translation>任何時候都適用，不需要已斷詞的語料。</translation>
    </message>
    <message>
      <source>Build on the current model (recommended)</source>
      <translation>在目前模型的基礎上改進（推薦）</translation>
    </message>
    <message>
      <source>For a base corpus of a million words: {time}</source>
      <translation>基礎語料為一百萬詞時：{time}</translation>
    </message>
    <message>
      <source>Hanseam reads your text ({characters:,} characters), finds the words that recur in it, and lets its two segmenters teach each other. No corrections are needed.</source>
      <translation>Hanseam 會通讀您的文本（{characters:,} 字），找出其中反覆出現的詞，並讓兩個斷詞器互相學習。您無需事先校對。</translation>
    </message>
    <message>
      <source>Import a segmented corpus…</source>
      <translation>匯入已斷詞語料…</translation>
    </message>
    <message>
      <source>Import background text…</source>
      <translation>匯入背景文本…</translation>
    </message>
    <message>
      <source>Import my text…</source>
      <translation>匯入我的文本…</translation>
    </message>
    <message>
      <source>Learner</source>
      <translation>學習演算法</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>隨機種子</translation>
    </message>
    <message>
      <source>Recipe</source>
      <translation>訓練方案</translation>
    </message>
    <message>
      <source>Retrain fully</source>
      <translation>完整重訓</translation>
    </message>
    <message>
      <source>The model learns all your decisions afresh, more thoroughly than it does while you work. This is worth doing before you export.</source>
      <translation>模型將重新學習您的全部判定，比邊校對邊學習時更加充分。建議在匯出之前做一次。</translation>
    </message>
    <message>
      <source>The recipe's own</source>
      <translation>使用方案內建的演算法</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>耗時</translation>
    </message>
    <message>
      <source>Under a minute for a million characters.</source>
      <translation>一百萬字不到一分鐘。</translation>
    </message>
    <message>
      <source>When</source>
      <translation>時間</translation>
    </message>
    <message>
      <source>You can go on reviewing meanwhile. Your decisions are kept, and the result is a new version that you can take back on the Models page.</source>
      <translation>其間您可以繼續校對。您的判定都會保留；結果是一個新版本，隨時可在「模型」頁退回。</translation>
    </message>
  </context>
  <context>
    <name>Welcome</name>
    <message>
      <source>A short, model-written text about tea, ready to review.</source>
      <translation>一篇由模型撰寫的製茶短文，開啟即可校對。</translation>
    </message>
    <message>
      <source>Go on at the sentence where you left off.</source>
      <translation>從上次停下的句子繼續。</translation>
    </message>
    <message>
      <source>New project</source>
      <translation>新增專案</translation>
    </message>
    <message>
      <source>Open a project</source>
      <translation>開啟專案</translation>
    </message>
    <message>
      <source>Or drop a file or a folder on this window to start a project with it.</source>
      <translation>也可以把檔案或資料夾拖曳到此視窗，直接新增專案。</translation>
    </message>
    <message>
      <source>Read the short guide</source>
      <translation>閱讀簡明指南</translation>
    </message>
    <message>
      <source>Recent</source>
      <translation>最近的專案</translation>
    </message>
    <message>
      <source>Segment Chinese text into words, with a model that learns from you.</source>
      <translation>給中文斷詞，模型邊用邊向您學習。</translation>
    </message>
    <message>
      <source>Start with your own text, from files or the clipboard.</source>
      <translation>從檔案或剪貼簿匯入您自己的文本。</translation>
    </message>
    <message>
      <source>Try the sample</source>
      <translation>試用範例</translation>
    </message>
  </context>
  <context>
    <name>WordListDialog</name>
    <message>
      <source>Import a word list</source>
      <translation>匯入詞表</translation>
    </message>
    <message>
      <source>Left out, because they could never match: {count:,}</source>
      <translation>有 {count:,} 條永遠無法比對成功，已略去：</translation>
    </message>
    <message>
      <source>There is no word to add.</source>
      <translation>沒有可新增的詞。</translation>
    </message>
    <message>
      <source>Trying it out on your text…</source>
      <translation>正在您的文本上試用…</translation>
    </message>
    <message>
      <source>Words in “{name}”: {count:,}</source>
      <translation>「{name}」中共有 {count:,} 個詞</translation>
    </message>
  </context>
  <context>
    <name>Words</name>
    <message>
      <source>Binding</source>
      <translation>強制</translation>
    </message>
    <message>
      <source>Binding: always comes out as one word</source>
      <translation>強制：總是切成一個詞</translation>
    </message>
    <message>
      <source>Hint</source>
      <translation>參考</translation>
    </message>
    <message>
      <source>Hint: sways the model, which still weighs the context</source>
      <translation>參考：影響模型，但模型仍會權衡語境</translation>
    </message>
    <message>
      <source>Rejected</source>
      <translation>已排除</translation>
    </message>
    <message>
      <source>Rejected: never proposed again; how it is cut does not change</source>
      <translation>排除：不再作為新詞推薦，切法不受影響</translation>
    </message>
  </context>
  <context>
    <name>WordsPage</name>
    <message>
      <source>Frequencies</source>
      <translation>詞頻</translation>
    </message>
    <message>
      <source>My dictionary</source>
      <translation>我的詞典</translation>
    </message>
    <message>
      <source>New words</source>
      <translation>新詞</translation>
    </message>
    <message>
      <source>Parts of the Words page</source>
      <translation>「詞語」頁的各部分</translation>
    </message>
  </context>
  <context>
    <name>Workspace</name>
    <message>
      <source>&amp;Adapt to my text…</source>
      <translation>適應我的文本(&amp;A)…</translation>
    </message>
    <message>
      <source>&amp;Export…</source>
      <translation>匯出(&amp;E)…</translation>
    </message>
    <message>
      <source>&amp;Import…</source>
      <translation>匯入(&amp;I)…</translation>
    </message>
    <message>
      <source>&amp;Learn from my decisions now</source>
      <translation>立即學習我的判定(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Retrain fully…</source>
      <translation>完整重訓(&amp;R)…</translation>
    </message>
    <message>
      <source>&amp;Search</source>
      <translation>搜尋(&amp;S)</translation>
    </message>
    <message>
      <source>Adapt</source>
      <translation>適應文本</translation>
    </message>
    <message>
      <source>Add files, folders or copied text to the project</source>
      <translation>向專案新增檔案、資料夾或複製的文本</translation>
    </message>
    <message>
      <source>Check the project for damage</source>
      <translation>檢查專案是否損壞</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>匯出</translation>
    </message>
    <message>
      <source>Export the model…</source>
      <translation>匯出模型…</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>匯入</translation>
    </message>
    <message>
      <source>Import from the clipboard…</source>
      <translation>從剪貼簿匯入…</translation>
    </message>
    <message>
      <source>Let the model learn the words of your text</source>
      <translation>讓模型學習您文本中的詞語</translation>
    </message>
    <message>
      <source>Models</source>
      <translation>模型</translation>
    </message>
    <message>
      <source>Pages</source>
      <translation>頁面</translation>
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
      <translation>校對</translation>
    </message>
    <message>
      <source>Side panel</source>
      <translation>側邊欄</translation>
    </message>
    <message>
      <source>Side panels</source>
      <translation>側邊欄</translation>
    </message>
    <message>
      <source>Start from my own corpus…</source>
      <translation>從我的語料開始…</translation>
    </message>
    <message>
      <source>Stop the running job</source>
      <translation>停止目前的工作</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>復原</translation>
    </message>
    <message>
      <source>Undo: {action}</source>
      <translation>復原：{action}</translation>
    </message>
    <message>
      <source>Undone: {action}</source>
      <translation>已復原：{action}</translation>
    </message>
    <message>
      <source>Use a model file…</source>
      <translation>使用模型檔案…</translation>
    </message>
    <message>
      <source>Use it anyway</source>
      <translation>仍然使用</translation>
    </message>
    <message>
      <source>Version {number} scores clearly worse than the one before it, so it is not in use.</source>
      <translation>版本 {number} 的得分明顯低於前一版本，因此沒有啟用。</translation>
    </message>
    <message>
      <source>Write the segmented text to a file</source>
      <translation>把斷好詞的文本寫入檔案</translation>
    </message>
  </context>
  <context>
    <name>engine</name>
    <message>
      <source>A character and its tag on each line</source>
      <translation>每行一個字及其標記</translation>
    </message>
    <message>
      <source>A confidence lies between 0 and 1, and {value} does not.</source>
      <translation>信心值應在 0 到 1 之間，{value} 超出了範圍。</translation>
    </message>
    <message>
      <source>A document needs a name.</source>
      <translation>文件名稱不能為空。</translation>
    </message>
    <message>
      <source>A model is already being trained. Wait for it, or cancel it.</source>
      <translation>已有模型正在訓練。請稍候，或先取消。</translation>
    </message>
    <message>
      <source>A sentence can be split only between two of its characters.</source>
      <translation>只能在句中的兩個字之間拆分句子。</translation>
    </message>
    <message>
      <source>A split takes three shares, for training, development and test, such as 80, 10, 10.</source>
      <translation>劃分需要三個比例，依序為訓練集、開發集和測試集，例如 80, 10, 10。</translation>
    </message>
    <message>
      <source>A word on each line</source>
      <translation>每行一詞</translation>
    </message>
    <message>
      <source>Accept a word</source>
      <translation>收錄詞語</translation>
    </message>
    <message>
      <source>Accessor variety and new words (Wu and others, 2014)</source>
      <translation>鄰接多樣性與新詞（Wu 等，2014）</translation>
    </message>
    <message>
      <source>Adapt</source>
      <translation>適應文本</translation>
    </message>
    <message>
      <source>Adapting to the text</source>
      <translation>正在適應文本</translation>
    </message>
    <message>
      <source>Answer a question</source>
      <translation>回答問題</translation>
    </message>
    <message>
      <source>Apply to all</source>
      <translation>套用到全部</translation>
    </message>
    <message>
      <source>Ask skipped questions again</source>
      <translation>重問跳過的問題</translation>
    </message>
    <message>
      <source>Best of all methods</source>
      <translation>綜合各法之長</translation>
    </message>
    <message>
      <source>Big5 (HKSCS)</source>
      <translation>Big5 (HKSCS)</translation>
    </message>
    <message>
      <source>Bring back</source>
      <translation>恢復</translation>
    </message>
    <message>
      <source>CRFsuite's working files could not be written: {cause}.</source>
      <translation>無法寫入 CRFsuite 的暫存檔：{cause}。</translation>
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
      <translation>CRFsuite，平均感知器</translation>
    </message>
    <message>
      <source>CRFsuite, passive-aggressive</source>
      <translation>CRFsuite，被動攻擊演算法（PA）</translation>
    </message>
    <message>
      <source>CRFsuite, stochastic gradient descent</source>
      <translation>CRFsuite，隨機梯度下降</translation>
    </message>
    <message>
      <source>CSV table</source>
      <translation>CSV 表格</translation>
    </message>
    <message>
      <source>CSV, a row for each sentence</source>
      <translation>CSV，每句一列</translation>
    </message>
    <message>
      <source>CSV, a row for each word</source>
      <translation>CSV，每詞一列</translation>
    </message>
    <message>
      <source>Change dictionary</source>
      <translation>修改詞典</translation>
    </message>
    <message>
      <source>Change role</source>
      <translation>更改用途</translation>
    </message>
    <message>
      <source>Change the dictionary</source>
      <translation>修改詞典</translation>
    </message>
    <message>
      <source>Characters only</source>
      <translation>僅用字特徵</translation>
    </message>
    <message>
      <source>Checking the file</source>
      <translation>正在檢查檔案</translation>
    </message>
    <message>
      <source>Checking the text</source>
      <translation>正在檢查文本</translation>
    </message>
    <message>
      <source>Checking the versions</source>
      <translation>正在檢查各版本</translation>
    </message>
    <message>
      <source>Chi-square bootstrapping (Chang and Han, 2010)</source>
      <translation>卡方拔靴法（Chang 與 Han，2010）</translation>
    </message>
    <message>
      <source>Clear decisions</source>
      <translation>清除判定</translation>
    </message>
    <message>
      <source>Co-training</source>
      <translation>協同訓練</translation>
    </message>
    <message>
      <source>Co-training by gaps</source>
      <translation>依字間協同訓練</translation>
    </message>
    <message>
      <source>Co-training by sentences (Yang and Vozila, 2013)</source>
      <translation>逐句協同訓練（Yang 與 Vozila，2013）</translation>
    </message>
    <message>
      <source>CoNLL-U</source>
      <translation>CoNLL-U</translation>
    </message>
    <message>
      <source>Collecting features</source>
      <translation>正在擷取特徵</translation>
    </message>
    <message>
      <source>Comparing decisions</source>
      <translation>正在比對判定</translation>
    </message>
    <message>
      <source>Comparing segmentations</source>
      <translation>正在比對切分</translation>
    </message>
    <message>
      <source>Comparing versions</source>
      <translation>正在比較版本</translation>
    </message>
    <message>
      <source>Confirm</source>
      <translation>確認</translation>
    </message>
    <message>
      <source>Counting the text</source>
      <translation>正在統計文本</translation>
    </message>
    <message>
      <source>Counting words</source>
      <translation>正在統計詞頻</translation>
    </message>
    <message>
      <source>Decide</source>
      <translation>判定</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>關閉提示</translation>
    </message>
    <message>
      <source>EUC-KR</source>
      <translation>EUC-KR</translation>
    </message>
    <message>
      <source>Excel holds at most {limit} characters in a cell, and “{text}…” has more. Choose CSV or another format.</source>
      <translation>Excel 的儲存格最多容納 {limit} 個字元，而「{text}…」超出了上限。請改用 CSV 或其他格式。</translation>
    </message>
    <message>
      <source>Excel workbook</source>
      <translation>Excel 活頁簿</translation>
    </message>
    <message>
      <source>Excel, a row for each sentence</source>
      <translation>Excel，每句一列</translation>
    </message>
    <message>
      <source>Excel, a row for each word</source>
      <translation>Excel，每詞一列</translation>
    </message>
    <message>
      <source>Exporting</source>
      <translation>正在匯出</translation>
    </message>
    <message>
      <source>Files that are no known kind of document were left out: {count}, such as “{name}”.</source>
      <translation>有 {count} 個檔案不是可辨識的文件，已略去，例如「{name}」。</translation>
    </message>
    <message>
      <source>Finding new words</source>
      <translation>正在發現新詞</translation>
    </message>
    <message>
      <source>Finishing an import</source>
      <translation>正在完成匯入</translation>
    </message>
    <message>
      <source>Flag</source>
      <translation>旗標</translation>
    </message>
    <message>
      <source>GB18030 (GBK, GB2312)</source>
      <translation>GB18030 (GBK, GB2312)</translation>
    </message>
    <message>
      <source>Gap {gap} lies beside a space or begins the sentence, so it always splits.</source>
      <translation>字間 {gap} 緊鄰空格或位於句首，因此總是切開。</translation>
    </message>
    <message>
      <source>Gap {gap} lies inside one written character (“{around}”) and cannot be split.</source>
      <translation>字間 {gap} 位於同一個字形（「{around}」）內部，不能切開。</translation>
    </message>
    <message>
      <source>Helps a little on a new field whose terms recur.</source>
      <translation>對術語反覆出現的新領域略有幫助。</translation>
    </message>
    <message>
      <source>Helps a little when the corpus is small and the raw text is of the same field.</source>
      <translation>語料較少、且生語料屬於同一領域時略有幫助。</translation>
    </message>
    <message>
      <source>Helps on a new field with many new words, even with little raw text.</source>
      <translation>對新詞很多的新領域有幫助，生語料不多也可以。</translation>
    </message>
    <message>
      <source>Helps on a new field, by grouping pairs of characters that keep like company.</source>
      <translation>把語境相近的二字組合聚為一類，對新領域有幫助。</translation>
    </message>
    <message>
      <source>Helps when the corpus is small and there is much raw text.</source>
      <translation>語料較少而生語料很多時有幫助。</translation>
    </message>
    <message>
      <source>Helps when there are millions of characters of raw text, and a second text as well.</source>
      <translation>有數百萬字的生語料、另外還有第二份文本時有幫助。</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>匯入</translation>
    </message>
    <message>
      <source>Import second opinion</source>
      <translation>匯入他人的切分</translation>
    </message>
    <message>
      <source>Importing</source>
      <translation>正在匯入</translation>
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
      <translation>KyTea 部分標註</translation>
    </message>
    <message>
      <source>Label Studio</source>
      <translation>Label Studio</translation>
    </message>
    <message>
      <source>Label distributions (Zhang and others, 2013)</source>
      <translation>標記分布（Zhang 等，2013）</translation>
    </message>
    <message>
      <source>Learning</source>
      <translation>正在學習</translation>
    </message>
    <message>
      <source>Learning from your decisions</source>
      <translation>正在學習您的判定</translation>
    </message>
    <message>
      <source>Line {line} of {name} does not fit the format {format}, at “{text}”. It should look like “{example}”. Mend the line, or choose another format.</source>
      <translation>{name} 第 {line} 行的「{text}」不符合 {format} 格式，應形如「{example}」。請修改該行，或改選其他格式。</translation>
    </message>
    <message>
      <source>Line {line} of {name} has more cells than the header. If a comma there is part of the text, put the cell in quotation marks.</source>
      <translation>{name} 第 {line} 行的儲存格比標題列多。如果其中的逗號是文本的一部分，請給該儲存格加上引號。</translation>
    </message>
    <message>
      <source>Line {line} of {name} is not valid JSON. Mend it, or read the file as plain text.</source>
      <translation>{name} 第 {line} 行不是有效的 JSON。請修改，或以純文字讀取。</translation>
    </message>
    <message>
      <source>Line {line} of {name} was taken for the header, and the title above it was left out: “{title}”.</source>
      <translation>{name} 的第 {line} 行被當作標題列，其上方的標題已略去：「{title}」。</translation>
    </message>
    <message>
      <source>Line {line} of “{name}” holds half of a character (a lone surrogate). Remove it and import again.</source>
      <translation>「{name}」第 {line} 行含有半個字元（孤立的代理字元）。請刪除後重新匯入。</translation>
    </message>
    <message>
      <source>Make consistent</source>
      <translation>統一切法</translation>
    </message>
    <message>
      <source>Mapping bigrams</source>
      <translation>正在給二字組合分群</translation>
    </message>
    <message>
      <source>Mark a difference as meant</source>
      <translation>標為有意區分</translation>
    </message>
    <message>
      <source>Markdown</source>
      <translation>Markdown</translation>
    </message>
    <message>
      <source>Matching sentences</source>
      <translation>正在對齊句子</translation>
    </message>
    <message>
      <source>Merge sentences</source>
      <translation>合併句子</translation>
    </message>
    <message>
      <source>No backup of “{path}” could be made ({detail}). The project is unharmed. Free some space, or name another folder in HANSEAM_BACKUPS.</source>
      <translation>無法備份「{path}」（{detail}）。專案本身完好。請騰出一些空間，或用 HANSEAM_BACKUPS 指定其他資料夾。</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>備註</translation>
    </message>
    <message>
      <source>Online CRF (quick)</source>
      <translation>線上 CRF（快）</translation>
    </message>
    <message>
      <source>PDF</source>
      <translation>PDF</translation>
    </message>
    <message>
      <source>Passive-aggressive</source>
      <translation>被動攻擊演算法（PA）</translation>
    </message>
    <message>
      <source>Plain text</source>
      <translation>純文字</translation>
    </message>
    <message>
      <source>Preparing</source>
      <translation>正在準備</translation>
    </message>
    <message>
      <source>Reading</source>
      <translation>正在讀取</translation>
    </message>
    <message>
      <source>Reading the file</source>
      <translation>正在讀取檔案</translation>
    </message>
    <message>
      <source>Reading the text</source>
      <translation>正在讀取文本</translation>
    </message>
    <message>
      <source>Reject a word</source>
      <translation>排除詞語</translation>
    </message>
    <message>
      <source>Remove document</source>
      <translation>移除文件</translation>
    </message>
    <message>
      <source>Remove from dictionary</source>
      <translation>從詞典中移除</translation>
    </message>
    <message>
      <source>Remove second opinion</source>
      <translation>移除他人的切分</translation>
    </message>
    <message>
      <source>Rename document</source>
      <translation>重新命名文件</translation>
    </message>
    <message>
      <source>Reopen</source>
      <translation>取消確認</translation>
    </message>
    <message>
      <source>Report a difference again</source>
      <translation>恢復不一致提醒</translation>
    </message>
    <message>
      <source>Restore version</source>
      <translation>恢復版本</translation>
    </message>
    <message>
      <source>Retrain</source>
      <translation>重訓</translation>
    </message>
    <message>
      <source>Saving the new version</source>
      <translation>正在儲存新版本</translation>
    </message>
    <message>
      <source>Scoring versions</source>
      <translation>正在給各版本評分</translation>
    </message>
    <message>
      <source>Searching</source>
      <translation>正在搜尋</translation>
    </message>
    <message>
      <source>Self-organising maps (2010)</source>
      <translation>自組織映射（2010）</translation>
    </message>
    <message>
      <source>Sentence {number} has no gap {gap}: its gaps are 1 to {last}.</source>
      <translation>句子 {number} 沒有字間 {gap}：它的字間編號是 1 到 {last}。</translation>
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
      <translation>跳過問題</translation>
    </message>
    <message>
      <source>Some pages of {name} have no text and may be scans ({count} in all, the first is page {page}).</source>
      <translation>{name} 有 {count} 頁沒有文字，可能是掃描檔（最早的是第 {page} 頁）。</translation>
    </message>
    <message>
      <source>Split sentence</source>
      <translation>拆分句子</translation>
    </message>
    <message>
      <source>Structured SVM</source>
      <translation>結構化 SVM</translation>
    </message>
    <message>
      <source>TEI XML</source>
      <translation>TEI XML</translation>
    </message>
    <message>
      <source>The database reports: {complaint}</source>
      <translation>資料庫報告：{complaint}</translation>
    </message>
    <message>
      <source>The disk is full, so the last change to “{path}” was not made. Earlier work is safe. Free some space and try again.</source>
      <translation>磁碟已滿，對「{path}」的最後一次修改沒有生效。先前的工作完好。請騰出一些空間後重試。</translation>
    </message>
    <message>
      <source>The encoding of {name} is not certain. Choose the one that reads right: {choices}.</source>
      <translation>無法確定 {name} 的編碼。請選擇顯示正常的一種：{choices}。</translation>
    </message>
    <message>
      <source>The entry is empty.</source>
      <translation>詞條是空的。</translation>
    </message>
    <message>
      <source>The folder {name} holds no documents. Choose one with text, Markdown, HTML, Word, PDF, CSV, Excel or JSON Lines files.</source>
      <translation>資料夾 {name} 中沒有文件。請選擇含有純文字、Markdown、HTML、Word、PDF、CSV、Excel 或 JSON Lines 檔案的資料夾。</translation>
    </message>
    <message>
      <source>The fonts of {name} do not say which characters they show, so its text cannot be copied. Run it through text recognition (OCR) first.</source>
      <translation>{name} 的字型沒有註明所對應的字元，因此無法擷取文字。請先做文字辨識（OCR）。</translation>
    </message>
    <message>
      <source>The format of {name} is not certain. Choose one of: {choices}.</source>
      <translation>無法確定 {name} 的格式。請從中選擇：{choices}。</translation>
    </message>
    <message>
      <source>The model could not be written to {path}: {cause}.</source>
      <translation>無法把模型寫入 {path}：{cause}。</translation>
    </message>
    <message>
      <source>The model is damaged ({cause}). Copy or export it again.</source>
      <translation>模型已損壞（{cause}）。請重新複製或匯出。</translation>
    </message>
    <message>
      <source>The model is damaged: its checksum does not match. Copy or export it again.</source>
      <translation>模型已損壞：檢查碼不符。請重新複製或匯出。</translation>
    </message>
    <message>
      <source>The model {path} could not be read: {cause}.</source>
      <translation>無法讀取模型 {path}：{cause}。</translation>
    </message>
    <message>
      <source>The most accurate on every field measured. Uses raw text if there is any.</source>
      <translation>在測試過的所有領域都最準確。有生語料時會加以利用。</translation>
    </message>
    <message>
      <source>The project has no document {number}.</source>
      <translation>專案中沒有文件 {number}。</translation>
    </message>
    <message>
      <source>The project has no second opinion {number}.</source>
      <translation>專案中沒有編號為 {number} 的他人切分。</translation>
    </message>
    <message>
      <source>The project has no sentence {number}. It may have been split, merged or removed.</source>
      <translation>專案中沒有句子 {number}。它可能已被拆分、合併或移除。</translation>
    </message>
    <message>
      <source>The project has no text to export. Import some first.</source>
      <translation>專案中沒有可匯出的文本。請先匯入。</translation>
    </message>
    <message>
      <source>The project has no version {number}. Choose one from its list of versions.</source>
      <translation>專案中沒有版本 {number}。請從版本清單中選擇。</translation>
    </message>
    <message>
      <source>The project “{path}” is closed. Open it again.</source>
      <translation>專案「{path}」已關閉。請重新開啟。</translation>
    </message>
    <message>
      <source>The project “{path}” is damaged ({detail}), and this computer has no backup of it. Use another copy of the file.</source>
      <translation>專案「{path}」已損壞（{detail}），這台電腦上也沒有它的備份。請改用該檔案的其他副本。</translation>
    </message>
    <message>
      <source>The project “{path}” is damaged ({detail}). Its latest backup, from {time}, can take its place: open the project in the window, or run `hanseam project restore --backup`.</source>
      <translation>專案「{path}」已損壞（{detail}）。可以用 {time} 的最新備份代替它：請在視窗中開啟該專案，或執行 `hanseam project restore --backup`。</translation>
    </message>
    <message>
      <source>The quickest to train and to run. Ignores raw text.</source>
      <translation>訓練和斷詞都最快。不使用生語料。</translation>
    </message>
    <message>
      <source>The recipe “{name}” needs a second raw text from another field, at least {least} characters. Import one as background text (--other-raw on the command line).</source>
      <translation>訓練方案「{name}」還需要一份其他領域的生語料，至少 {least} 字。請把它作為背景文本匯入（命令列中用 --other-raw）。</translation>
    </message>
    <message>
      <source>The recipe “{name}” needs raw text of your field, at least {least} characters. Add some (--raw on the command line), or choose another recipe.</source>
      <translation>訓練方案「{name}」需要本領域的生語料，至少 {least} 字。請新增一些（命令列中用 --raw），或改選其他方案。</translation>
    </message>
    <message>
      <source>The recipe “{recipe}” trains on a segmented corpus. Import one as the base corpus first, or adapt without choosing a recipe.</source>
      <translation>訓練方案「{recipe}」需要已斷詞的語料。請先匯入基礎語料，或者不選方案，直接適應文本。</translation>
    </message>
    <message>
      <source>The results would overwrite the documents in {name}. Choose another folder.</source>
      <translation>結果會覆蓋 {name} 中的文件。請另選資料夾。</translation>
    </message>
    <message>
      <source>The row that starts in line {line} of {name} has a quotation mark that is not closed or doubled. Mend it, or save the table again from a spreadsheet.</source>
      <translation>{name} 中從第 {line} 行開始的記錄，有一個引號沒有閉合或沒有雙寫。請修改，或用試算表軟體重新儲存。</translation>
    </message>
    <message>
      <source>The seed is {seed}, but it cannot be negative.</source>
      <translation>隨機種子是 {seed}，但它不能為負數。</translation>
    </message>
    <message>
      <source>The table {table} holds a value of the wrong kind.</source>
      <translation>資料表 {table} 中有類型不對的值。</translation>
    </message>
    <message>
      <source>The table {table} refers to rows that are missing.</source>
      <translation>資料表 {table} 參照了不存在的記錄。</translation>
    </message>
    <message>
      <source>The text of {name} was taken from its column “{column}”.</source>
      <translation>{name} 的文本取自「{column}」一欄。</translation>
    </message>
    <message>
      <source>The texts differ at line {line} of the gold standard (“{gold}”), line {other} of the other (“{system}”). Both must hold the same characters.</source>
      <translation>兩份文本不一致：標準答案第 {line} 行是「{gold}」，另一份第 {other} 行是「{system}」。兩者的字元必須完全相同。</translation>
    </message>
    <message>
      <source>The texts differ at line {line}: the gold standard goes on with “{gold}”, but the other text has ended. Both must hold the same characters.</source>
      <translation>兩份文本在第 {line} 行不一致：標準答案接著是「{gold}」，另一份卻已結束。兩者的字元必須完全相同。</translation>
    </message>
    <message>
      <source>The texts differ at line {line}: the gold standard has ended, but the other text goes on with “{system}”. Both must hold the same characters.</source>
      <translation>兩份文本在第 {line} 行不一致：標準答案已經結束，另一份卻接著是「{system}」。兩者的字元必須完全相同。</translation>
    </message>
    <message>
      <source>The texts differ at line {line}: the gold standard has “{gold}” where the other has “{system}”. Both must hold the same characters.</source>
      <translation>兩份文本在第 {line} 行不一致：標準答案是「{gold}」，另一份是「{system}」。兩者的字元必須完全相同。</translation>
    </message>
    <message>
      <source>The training process stopped unexpectedly (code {code}). It may have run out of memory or disk space: try the online learner, or a smaller corpus.</source>
      <translation>訓練程序意外終止（代碼 {code}），可能是記憶體或磁碟空間不足。請改用線上學習演算法，或換用較小的語料。</translation>
    </message>
    <message>
      <source>The words do not spell the sentence: “{rest}” is left over.</source>
      <translation>這些詞拼不成原句：還剩下「{rest}」。</translation>
    </message>
    <message>
      <source>The words do not spell the sentence: “{word}” stands where it has “{found}”.</source>
      <translation>這些詞拼不成原句：原句是「{found}」的地方成了「{word}」。</translation>
    </message>
    <message>
      <source>There is no format “{format}”. Choose one of: {choices}.</source>
      <translation>沒有「{format}」這種格式。請從中選擇：{choices}。</translation>
    </message>
    <message>
      <source>There is no learner “{name}”. Choose from: {names}.</source>
      <translation>沒有「{name}」這種學習演算法。請從中選擇：{names}。</translation>
    </message>
    <message>
      <source>There is no project at “{path}”. Check the name, or make a new project.</source>
      <translation>「{path}」處沒有專案。請核對名稱，或新增專案。</translation>
    </message>
    <message>
      <source>There is no recipe “{name}”. Choose from: {names}.</source>
      <translation>沒有「{name}」這種訓練方案。請從中選擇：{names}。</translation>
    </message>
    <message>
      <source>There is no sentence to export, so nothing was written. Confirm some sentences, or export all of them.</source>
      <translation>沒有可匯出的句子，因此沒有寫入任何內容。請先確認一些句子，或匯出全部句子。</translation>
    </message>
    <message>
      <source>There is no status “{status}”. Choose one of: {choices}.</source>
      <translation>沒有「{status}」這種狀態。請從中選擇：{choices}。</translation>
    </message>
    <message>
      <source>There is no text to adapt to. Import some first.</source>
      <translation>沒有可供適應的文本。請先匯入。</translation>
    </message>
    <message>
      <source>There is no view “{view}”: use final, char or word.</source>
      <translation>沒有「{view}」這種結果，請使用 final、char 或 word。</translation>
    </message>
    <message>
      <source>There is nothing to apply. Select a word or a few words first.</source>
      <translation>沒有可套用的內容。請先選取一個或幾個詞。</translation>
    </message>
    <message>
      <source>There is nothing to retrain on. Confirm some sentences, or import a segmented corpus as the base corpus.</source>
      <translation>沒有可用於重訓的材料。請先確認一些句子，或匯入已斷詞語料作為基礎語料。</translation>
    </message>
    <message>
      <source>There is nothing to score: the gold standard holds no words.</source>
      <translation>無法評分：標準答案中沒有詞。</translation>
    </message>
    <message>
      <source>There is too little text to adapt to: it needs at least {least} characters, and does best with 100,000 or more.</source>
      <translation>文本太少，無法適應：至少需要 {least} 字，十萬字以上效果最好。</translation>
    </message>
    <message>
      <source>This computer has no backup of “{path}”.</source>
      <translation>這台電腦上沒有「{path}」的備份。</translation>
    </message>
    <message>
      <source>This is more text than one model can hold: use at most about {limit} million characters at a time.</source>
      <translation>文本超出了一個模型的容量：每次最多約 {limit} 百萬字。</translation>
    </message>
    <message>
      <source>This is not a Hanseam model. Model files end in .hsmodel.</source>
      <translation>這不是 Hanseam 模型。模型檔案的副檔名是 .hsmodel。</translation>
    </message>
    <message>
      <source>This model was made by a newer Hanseam (format {version}). Update Hanseam to use it.</source>
      <translation>此模型由較新的 Hanseam 產生（格式 {version}）。請升級 Hanseam 後再使用。</translation>
    </message>
    <message>
      <source>This sentence ends its line, and only sentences of one line can be merged. If the text is wrapped in mid-paragraph, import it again with lines rejoined.</source>
      <translation>本句位於行末，而只有同一行的句子才能合併。如果文本是在段落中間換行的，請重新匯入，並選擇接回斷開的行。</translation>
    </message>
    <message>
      <source>Training</source>
      <translation>正在訓練</translation>
    </message>
    <message>
      <source>Training needs a segmented corpus of at least {least} sentences, and this one has {count}. A few thousand give a useful model.</source>
      <translation>訓練需要至少 {least} 句的已斷詞語料，而這份只有 {count} 句。有幾千句才能得到實用的模型。</translation>
    </message>
    <message>
      <source>Trying the dictionary</source>
      <translation>正在試用詞典</translation>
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
      <translation>使用模型檔案</translation>
    </message>
    <message>
      <source>Vaporetto partial annotation</source>
      <translation>Vaporetto 部分標註</translation>
    </message>
    <message>
      <source>Version {number} has lost its parent.</source>
      <translation>版本 {number} 所基於的版本已遺失。</translation>
    </message>
    <message>
      <source>Vertical (Sketch Engine, CWB)</source>
      <translation>直式格式（Sketch Engine、CWB）</translation>
    </message>
    <message>
      <source>Web page</source>
      <translation>網頁</translation>
    </message>
    <message>
      <source>Windows-1252</source>
      <translation>Windows-1252</translation>
    </message>
    <message>
      <source>Word document</source>
      <translation>Word 文件</translation>
    </message>
    <message>
      <source>Words and their counts</source>
      <translation>詞及其次數</translation>
    </message>
    <message>
      <source>Words separated by spaces</source>
      <translation>詞間加空格</translation>
    </message>
    <message>
      <source>Words with part-of-speech tags</source>
      <translation>詞加詞性標記</translation>
    </message>
    <message>
      <source>a few seconds</source>
      <translation>幾秒鐘</translation>
    </message>
    <message>
      <source>a minute or two</source>
      <translation>一兩分鐘</translation>
    </message>
    <message>
      <source>about a minute</source>
      <translation>約一分鐘</translation>
    </message>
    <message>
      <source>about two minutes</source>
      <translation>約兩分鐘</translation>
    </message>
    <message>
      <source>jieba dictionary</source>
      <translation>jieba 詞典</translation>
    </message>
    <message>
      <source>pkuseg dictionary</source>
      <translation>pkuseg 詞典</translation>
    </message>
    <message>
      <source>under a minute</source>
      <translation>不到一分鐘</translation>
    </message>
    <message>
      <source>under half a minute</source>
      <translation>不到半分鐘</translation>
    </message>
    <message>
      <source>{name} cannot be read: {reason}. Check that it is whole and that you may open it.</source>
      <translation>無法讀取 {name}：{reason}。請檢查檔案是否完整，以及您是否有權限開啟。</translation>
    </message>
    <message>
      <source>{name} cannot be written: its folder does not exist. Make it, or choose another.</source>
      <translation>無法寫入 {name}：所在的資料夾不存在。請先建立，或另選位置。</translation>
    </message>
    <message>
      <source>{name} cannot be written: the disk is full. Free some space and try again.</source>
      <translation>無法寫入 {name}：磁碟已滿。請騰出一些空間後重試。</translation>
    </message>
    <message>
      <source>{name} cannot be written: {reason}. Close it in other programs, or choose another place.</source>
      <translation>無法寫入 {name}：{reason}。請在其他程式中關閉它，或另選位置。</translation>
    </message>
    <message>
      <source>{name} does not exist. Check its name and folder.</source>
      <translation>{name} 不存在。請核對檔名和資料夾。</translation>
    </message>
    <message>
      <source>{name} has a damaged byte in line {line}, at “{context}”: it is no character in {encoding}. Mend the line, choose another encoding, or go on with damaged bytes replaced.</source>
      <translation>{name} 第 {line} 行的「{context}」處有損壞的位元組，它不是 {encoding} 中的字元。請修改該行、改選編碼，或取代損壞的位元組後繼續。</translation>
    </message>
    <message>
      <source>{name} has a line of more than {limit} characters. Break it into lines.</source>
      <translation>{name} 中有一行超過了 {limit} 個字元。請把它分成多行。</translation>
    </message>
    <message>
      <source>{name} has no column “{column}”. Choose one of: {choices}.</source>
      <translation>{name} 沒有「{column}」這一欄。請從中選擇：{choices}。</translation>
    </message>
    <message>
      <source>{name} has text in several columns. Choose one of: {choices}.</source>
      <translation>{name} 有多欄含有文本。請從中選擇：{choices}。</translation>
    </message>
    <message>
      <source>{name} holds no words. Choose a list with a word on each line.</source>
      <translation>{name} 中沒有詞。請選擇每行一詞的詞表。</translation>
    </message>
    <message>
      <source>{name} is a PDF with no text in it, probably a scan. Run it through text recognition (OCR) first.</source>
      <translation>{name} 是不含文字的 PDF，很可能是掃描檔。請先做文字辨識（OCR）。</translation>
    </message>
    <message>
      <source>{name} is a folder. Choose a file.</source>
      <translation>{name} 是資料夾。請選擇檔案。</translation>
    </message>
    <message>
      <source>{name} is a folder. Give the name of a file.</source>
      <translation>{name} 是資料夾。請輸入檔名。</translation>
    </message>
    <message>
      <source>{name} is a picture, not text. Run it through text recognition (OCR) first.</source>
      <translation>{name} 是圖片，不是文本。請先做文字辨識（OCR）。</translation>
    </message>
    <message>
      <source>{name} is a project or another database, not text. Export its text first.</source>
      <translation>{name} 是專案或其他資料庫，不是文本。請先匯出其中的文本。</translation>
    </message>
    <message>
      <source>{name} is a project, and would be overwritten. Choose another name.</source>
      <translation>{name} 是一個專案，這樣會把它覆蓋。請另取名稱。</translation>
    </message>
    <message>
      <source>{name} is a {format} file, which cannot be read in the chosen format. Let the format be detected, or save the file as plain text.</source>
      <translation>{name} 是 {format} 檔案，無法以所選格式讀取。請改用自動辨識，或把檔案另存成純文字。</translation>
    </message>
    <message>
      <source>{name} is an archive, not text. Unpack it and choose the files in it.</source>
      <translation>{name} 是壓縮檔，不是文本。請先解壓縮，再選擇其中的檔案。</translation>
    </message>
    <message>
      <source>{name} is an old or password-protected Office file (doc, xls, rtf). Save it as docx, xlsx or plain text, without a password.</source>
      <translation>{name} 是舊版或設有密碼的 Office 檔案（doc、xls、rtf）。請另存成不帶密碼的 docx、xlsx 或純文字。</translation>
    </message>
    <message>
      <source>{name} is damaged or no {format} file. If it is plain text, choose the format txt.</source>
      <translation>{name} 已損壞，或者不是 {format} 檔案。如果它是純文字，請選擇 txt 格式。</translation>
    </message>
    <message>
      <source>{name} is damaged, or is no {format} file. Open it in the program that made it, and save it again or as plain text.</source>
      <translation>{name} 已損壞，或者不是 {format} 檔案。請用產生它的程式開啟，重新儲存或另存成純文字。</translation>
    </message>
    <message>
      <source>{name} is empty. Choose a file with text in it.</source>
      <translation>{name} 是空的。請選擇有文字的檔案。</translation>
    </message>
    <message>
      <source>{name} is larger than {limit} MB, the most that is read at once. Divide it into smaller files.</source>
      <translation>{name} 超過了單次讀取的上限 {limit} MB。請把它分成較小的檔案。</translation>
    </message>
    <message>
      <source>{name} is nested deeper than the limit of {limit} levels. Save it as plain text.</source>
      <translation>{name} 的巢狀結構超過了 {limit} 層的上限。請另存成純文字。</translation>
    </message>
    <message>
      <source>{name} is not a text file, or is in an encoding that cannot be detected. Save it as UTF-8 text, or name its encoding.</source>
      <translation>{name} 不是文字檔，或者無法辨識其編碼。請另存成 UTF-8 文本，或指定編碼。</translation>
    </message>
    <message>
      <source>{name} is not segmented: it looks like raw text, with no word boundaries. Use it as raw text, or choose a file with spaces between the words.</source>
      <translation>{name} 沒有斷詞：看起來是不帶詞界的生語料。請把它作為生語料使用，或選擇詞間有空格的檔案。</translation>
    </message>
    <message>
      <source>{name} is protected by a password. Save a copy without one.</source>
      <translation>{name} 設有密碼。請另存一份不帶密碼的副本。</translation>
    </message>
    <message>
      <source>{name} spans more than the limit of {limit} cells. Copy its text into a new table.</source>
      <translation>{name} 的範圍超過了 {limit} 個儲存格的上限。請把其中的文本複製到新表格。</translation>
    </message>
    <message>
      <source>{name} unpacks to more than the limit of {limit} MB. Save its text in smaller files.</source>
      <translation>{name} 解壓縮後超過了 {limit} MB 的上限。請把其中的文本分存為較小的檔案。</translation>
    </message>
    <message>
      <source>{name}: damaged bytes were replaced by “�” ({count} in all, the first in line {line}).</source>
      <translation>{name}：共有 {count} 處損壞的位元組已取代為「�」（第一處在第 {line} 行）。</translation>
    </message>
    <message>
      <source>“{encoding}” is not an encoding. Choose one such as {choices}.</source>
      <translation>「{encoding}」不是編碼名稱。請選擇 {choices} 等編碼。</translation>
    </message>
    <message>
      <source>“{entry}” holds a space, and a space always splits. Enter its parts one by one.</source>
      <translation>「{entry}」含有空格，而空格處總是切開。請分別輸入各部分。</translation>
    </message>
    <message>
      <source>“{entry}…” is longer than {limit} characters, the most that an entry may have.</source>
      <translation>「{entry}…」超過了詞條長度的上限 {limit} 字。</translation>
    </message>
    <message>
      <source>“{name}” has no sentence in common with this project. A second opinion is a segmentation of the same text: import that text first.</source>
      <translation>「{name}」與本專案沒有相同的句子。用於比對的必須是同一文本的切分：請先匯入該文本。</translation>
    </message>
    <message>
      <source>“{name}” holds no text.</source>
      <translation>「{name}」中沒有文字。</translation>
    </message>
    <message>
      <source>“{name}” is still being imported. Export when that has finished.</source>
      <translation>「{name}」還在匯入。請等匯入完成後再匯出。</translation>
    </message>
    <message>
      <source>“{name}” was left out. {reason}</source>
      <translation>「{name}」沒有匯入。{reason}</translation>
    </message>
    <message>
      <source>“{name}” was left out: it has the same text as the document “{other}”.</source>
      <translation>「{name}」沒有匯入：它與文件「{other}」內容相同。</translation>
    </message>
    <message>
      <source>“{name}”, line {line}: a confirmed sentence has an undecided gap.</source>
      <translation>「{name}」第 {line} 行：已確認的句子中有未判定的字間。</translation>
    </message>
    <message>
      <source>“{name}”, line {line}: a sentence differs from the document's text.</source>
      <translation>「{name}」第 {line} 行：有句子與文件原文不符。</translation>
    </message>
    <message>
      <source>“{name}”, line {line}: two sentences overlap.</source>
      <translation>「{name}」第 {line} 行：有兩個句子相互重疊。</translation>
    </message>
    <message>
      <source>“{name}”: {count} characters belong to no sentence.</source>
      <translation>「{name}」：有 {count} 個字不屬於任何句子。</translation>
    </message>
    <message>
      <source>“{path}” already exists. Open it, or choose another name.</source>
      <translation>「{path}」已經存在。請開啟它，或另取名稱。</translation>
    </message>
    <message>
      <source>“{path}” could not be read or written ({detail}), so the last change was not made. Check that the disk is connected and not full, and try again.</source>
      <translation>無法讀寫「{path}」（{detail}），最後一次修改沒有生效。請確認磁碟沒有斷開、也沒有寫滿，然後重試。</translation>
    </message>
    <message>
      <source>“{path}” is already open in another window or program. Close it there first.</source>
      <translation>「{path}」已在另一個視窗或程式中開啟。請先在那裡關閉。</translation>
    </message>
    <message>
      <source>“{path}” is not a Hanseam project. Choose a .hanseam file, or make a new project and import this into it.</source>
      <translation>「{path}」不是 Hanseam 專案。請選擇 .hanseam 檔案，或新增專案後把它匯入。</translation>
    </message>
    <message>
      <source>“{path}” is the project itself. Choose another file.</source>
      <translation>「{path}」就是專案本身。請選擇其他檔案。</translation>
    </message>
    <message>
      <source>“{path}” or its folder is read-only. Use a copy in a folder that you may write to.</source>
      <translation>「{path}」或其資料夾是唯讀的。請複製到可寫入的資料夾後再使用。</translation>
    </message>
    <message>
      <source>“{path}” was moved, renamed or deleted while open, so the last change was not made. Earlier work is in the file. Put it back, or close the project and open it at its new place.</source>
      <translation>「{path}」在開啟期間被移動、重新命名或刪除，最後一次修改沒有生效。先前的工作都在檔案裡。請把它放回原處，或關閉專案後從新位置開啟。</translation>
    </message>
    <message>
      <source>“{path}” was not opened: it holds database code (“{detail}”) that Hanseam never writes. Ask its sender for an unaltered copy.</source>
      <translation>沒有開啟「{path}」：其中含有 Hanseam 從不寫入的資料庫程式碼（「{detail}」）。請向提供者索取未經改動的副本。</translation>
    </message>
    <message>
      <source>“{path}” was saved by a newer Hanseam (format {detail}). Update Hanseam to open it.</source>
      <translation>「{path}」由較新的 Hanseam 儲存（格式 {detail}）。請升級 Hanseam 後再開啟。</translation>
    </message>
  </context>
</TS>
