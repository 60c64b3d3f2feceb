from masonrules.cli import main

main()
