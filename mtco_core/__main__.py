from mtco.cli.main import main

main()
