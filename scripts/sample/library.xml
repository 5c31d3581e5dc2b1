<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE library [
  <!ELEMENT library (book*)>
  <!ELEMENT book (title, year)>
  <!ATTLIST book id ID #REQUIRED status (available | lent) "available">
  <!ELEMENT title (#PCDATA)>
  <!ELEMENT year (#PCDATA)>
]>
<library>
  <book id="b1">
    <title>Pride &amp; Prejudice</title>
    <year>1813</year>
  </book>
  <book id="b2">
    <title>Les Misérables</title>
    <year>1862</year>
  </book>
</library>
